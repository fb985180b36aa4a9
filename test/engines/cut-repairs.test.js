// A script that is cut to a program has each repair that the program needs, and harms nothing that works without it.
import { describe, expect, it } from 'vitest';
import { outputOf } from '../runners/run';
import { bundle } from '../support/bundle';
import { buildFor, cutBuild } from '../support/cut';
import { AUTO, evaluate, onEngines, QUERIES } from '../support/engines';

const SAFARIS = 'safari-11 safari-12 safari-13';

/** The engines, an expression, and its result on a current engine. */
const USES = [
  [`chromium-56 node-6 ${SAFARIS}`, "new Date(['2024-03-05', '20:30'].join('T')).getHours()", 20],
  [
    'chromium-56 safari-12',
    "(() => { class Day extends Date {} return [new Day('2024-03-05T20:30')].map((day) => [day instanceof Day, day.getHours()])[0]; })()",
    [true, 20],
  ],
  [
    SAFARIS,
    '(() => { class Own extends Float32Array {} return [Own.from([1]), Own.of(1)].map((each) => each instanceof Own); })()',
    [true, true],
  ],
  ['hermes', "'n7'.matchAll(new RegExp('(?<d>\\\\d)', 'g')).next().value.groups.d", '7'],
  ['node-0.10', "String(new RegExp('(?<d>\\\\d)'))", '/(?<d>\\d)/'],
  ['safari-12', "/a|bc/y.test('xa')", false],
  ['safari-12', "(() => { const sticky = /b/y; sticky.lastIndex = 1; return 'ba'.replace(sticky, ''); })()", 'ba'],
  ['safari-12', "'\\u{1f600}'.replace(/x*/gu, '-').length", 4],
  ['node-0.10', "(function (key) { return new WeakMap().set(key, 1).get(key); })(Symbol('a'))", 1],
  ['node-6', '(function (flat) { with ([]) return [[flat]].flat()[0]; })(1)', 1],
  [
    'chromium-67',
    "(() => { try { new URL('http://', 'app://a/'); } catch (error) { return /Invalid URL/.test(error.message); } })()",
    true,
  ],
  [
    'chromium-56 chromium-67',
    "((link) => new URL(link).host + new URL(link).searchParams.get('a'))(atob('dHZhcHA6Ly9wbGF5ZXIvNz9hPTE='))",
    'player1',
  ],
  ['chromium-67', "Object.assign(new URL('http://a:1/'), { port: '' }).href", 'http://a/'],
  ['node-0.10', 'ArrayBuffer.isView(1)', false],
  ['node-8', 'Buffer.from([1, 2]).at(-1)', 2],
  ['chromium-67', "((op, list) => { switch (op) { case 'flat': return list[op](); } })(atob('ZmxhdA=='), [[1]])", [1]],
  ['chromium-67', '((...args) => new Map([[1, 2]]).keys(...args).map(String).next().value)()', '1'],
];

describe.each(USES.map(([engines, code, expected]) => [code, engines, expected]))('%s', (code, engines, expected) =>
  onEngines(engines.split(' '), (engine) =>
    it('is right with the script for its engine', async () => {
      const script = await buildFor(code, QUERIES[engine.name]);
      expect(JSON.parse(await outputOf(engine, [script, `print(JSON.stringify(${code})); done();`]))).toEqual(expected);
    })
  )
);

onEngines(['webkit-602'], (engine) =>
  it.each(['safari 10', 'safari 12'])('a build for %s keeps the names of constructors', async (query) => {
    const names = 'Error TypeError RegExp Number Date Uint8Array DataView URL'.split(' ');
    expect(await evaluate(engine, [await cutBuild(query)], `() => [${names}].map((each) => each.name)`)).toEqual(names);
  })
);

onEngines(['phantomjs'], (engine) =>
  it('binary data keeps its constructors, which still get their statics', async () => {
    const use = () => [
      [new Uint8Array(1).constructor === Uint8Array, new ArrayBuffer(1).constructor === ArrayBuffer],
      Uint8Array.from([1, 2])
        .map((byte) => byte * 2)
        .join(),
    ];
    expect(await evaluate(engine, [AUTO], use)).toEqual([[true, true], '2,4']);
  })
);

onEngines(['node-4', 'node-6'], (engine) =>
  it('an entry brings the symbol of its method, and makes a new method of arrays unscopable', async () => {
    const entries = ['string/match-all', 'string/split', 'array/includes', 'array/at'];
    const script = await bundle(entries.map((id) => `import 'esfill/auto/${id}';`).join(''));
    const use = () => [
      typeof Symbol.matchAll,
      typeof Symbol.split,
      [][Symbol.unscopables].includes,
      [][Symbol.unscopables].at,
    ];
    expect(await evaluate(engine, [script], use)).toEqual(['symbol', 'symbol', true, true]);
  })
);

onEngines(['chromium-56'], (engine) =>
  it('fake timers work over the repaired Date, and under it', async () => {
    const clock = await bundle(
      "import { install } from '@sinonjs/fake-timers'; install({ now: 5000, toFake: ['Date'] });",
      [],
      'es2015'
    );
    const use = () => [+new Date(), Date.now(), new Date('2024-03-05T20:30').getHours(), new Date() instanceof Date];
    const repair = await bundle("import 'esfill/auto/date/parse';");
    for (const scripts of [
      [repair, clock],
      [clock, repair],
    ])
      expect(await evaluate(engine, scripts, use)).toEqual([5000, 5000, 20, true]);
  })
);
