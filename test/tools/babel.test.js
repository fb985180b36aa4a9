import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import { describe, expect, it, vi } from 'vitest';
import { outputOf } from '../runners/run';
import { bundleCompiled } from '../support/babel';
import { bundle } from '../support/bundle';
import { fromRoot, read } from '../../scripts/shared/files';
import { withEngines } from '../support/engines';

const provider = (method, options) => ['module:esfill-tools/babel', { method, ...options }];

const transform = (code, method, options, settings) =>
  transformSync(code, { configFile: false, targets: 'chrome 67', plugins: [provider(method, options)], ...settings })
    .code;

const importsOf = (...args) =>
  Array.from(transform(...args).matchAll(/esfill\/(?:auto|pony)\/([\w/-]+)/g), ([, id]) => id);

describe('entry-global', () => {
  it.each(["import 'esfill/auto';", "require('core-js/stable');"])('turns %s into what the targets lack', (code) => {
    const ids = importsOf(code, 'entry-global');
    expect(
      ['array/flat', 'web/structured-clone', 'map/constructor', 'web/set-immediate'].map((id) => ids.includes(id))
    ).toEqual([true, true, false, false]);
    expect(transform(code, 'entry-global')).not.toMatch(/auto'|core-js/);
  });

  it('keeps to an edition or a built-in, and leaves other imports', () => {
    expect(importsOf("import 'esfill/auto/es2019';", 'entry-global')).not.toContain('array/at');
    expect(importsOf("import 'esfill/auto/math';", 'entry-global')).toEqual([
      'math/f16round',
      'math/hypot',
      'math/sum-precise',
    ]);
    expect(transform("import 'core-js/proposals/observable';", 'entry-global')).toContain('proposals/observable');
  });

  it.each([
    ['installed', fromRoot('test/main.js'), true, 'left to core-js'],
    ['not installed', join(tmpdir(), 'main.js'), false, 'left out'],
  ])('names the proposals of an entry where core-js is %s', (_, filename, isKept, outcome) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const code = transform("import 'core-js/full/array';", 'entry-global', {}, { filename });
    transform("import 'core-js/stable/array';", 'entry-global', {}, { filename });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(`main.js: no counterpart for esnext.*${outcome}`)]]);
    warn.mockRestore();
    expect(code).toContain('esfill/auto/array/flat');
    expect(code.includes('core-js/modules/esnext.array.unique-by.js')).toBe(isKept);
  });
});

describe('usage-global', () => {
  it.each([
    ['x.flat(); x.map(f); new Map()', ['array/flat']],
    ["'a'.at(0)", ['string/at']],
    ['const { hasOwn } = Object', ['object/has-own']],
    ['function f(Object) { Object.hasOwn(a, b); }', []],
    ["new Error('a'); window.queueMicrotask(f)", ['web/queue-microtask']],
    ["new Error('a', { cause })", ['error/cause']],
    ['export const options = { cause }', ['error/cause']],
    ['set.values().map(f).take(1)', ['iterator/map', 'iterator/take']],
    ["typeof setImmediate === 'function' && setImmediate(f)", []],
    ['setImmediate(f)', ['web/set-immediate']],
  ])('%s gets %j', (code, ids) => expect(importsOf(code, 'usage-global').sort()).toEqual(ids));

  it("heeds Babel's targets, its own, `include` and `exclude`", () => {
    const code = 'x.flat(); x.findLast(f); new Set();';
    expect(importsOf(code, 'usage-global', {}, { targets: { electron: '12.0', safari: 'tp' } })).toEqual([
      'array/find-last',
    ]);
    expect(importsOf(code, 'usage-global', { targets: 'chrome 120', include: ['set/constructor'] })).toEqual([
      'set/constructor',
    ]);
    expect(importsOf(code, 'usage-global', { exclude: [/flat/] })).toEqual(['array/find-last']);
    expect(importsOf(code, 'usage-global', { exclude: ['array'] })).toEqual([]);
    expect(() => transform(code, 'usage-global', { exclude: ['array/flot'] })).toThrow('array/flot');
    expect(() => transform(code, 'usage-global', { target: 'ie 11' })).toThrow("unknown option 'target'");
  });

  it('requires in a script, tells with `debug`, and leaves esfill itself alone', () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    expect(transform('x.flat()', 'usage-global', { debug: true }, { sourceType: 'script' })).toContain(
      'require("esfill/auto/array/flat")'
    );
    expect(log.mock.calls.join()).toMatch(/array\/flat.*chrome/);
    log.mockRestore();
    expect(importsOf('x.flat()', 'usage-global', {}, { filename: fromRoot('dist/esm/a.mjs') })).toEqual([]);
  });
});

describe('usage-pure', () => {
  it("leaves a function alone that starts with 'no esfill'", () => {
    const work = (directive) =>
      transform(`function work() { ${directive} return [x.flat(), Object.hasOwn(a, b)]; }`, 'usage-pure');
    expect([work('').includes('esfill/'), work("'no esfill';").includes('esfill/')]).toEqual([true, false]);
  });

  it('replaces a use of setImmediate although a property has that name', () => {
    expect(transform('log(options.setImmediate ); setImmediate(f)', 'usage-pure')).toContain('set-immediate');
  });
});

const PROGRAM = `
  const log = (...values) => print(JSON.stringify(values));
  const own = { includes: (value) => value + '!', flat: 1 };
  log([[NaN], 'abc', own].map((x) => x.includes(typeof x === 'string' ? 'b' : NaN)), own.flat);
  let count = 0, none;
  const next = () => (count++, [1, [2]]);
  log(next().flat(), count, none?.includes(1), none?.a.includes(1).b, next()?.flat().at(-1), own.at?.(0), next().at?.(0), next()?.at.length);
  class Tally extends Map { add(key) { return this.set(key, (this.get(key) ?? 0) + 1); } }
  const tally = new Tally();
  for (const char of 'a😀a') tally.add(char.codePointAt(0));
  const [first, ...rest] = new Set([1, 2, 2, 3]);
  log([...tally], first, rest, Math.max(...new Set(rest)), (function () { return [...arguments]; })(4), [...'😀'].length);
  const range = { *[Symbol.iterator]() { yield* [5, 6]; } };
  const { fromEntries, keys } = Object;
  log(Array.from(range), fromEntries(tally), keys({ ...own }).sort(), [7].values().map(String).toArray(), new Set([1]).union(new Set([2])).size);
  own.at = 8;
  log(own.at, typeof Symbol.iterator, Number.isInteger(1), [3, 1].toSorted());
  async function* twice(value) { yield value; yield await value; }
  (async () => {
    for await (const value of twice(Promise.resolve(9).finally(() => {}))) log(value);
    log((await Promise.allSettled([1])).map(({ status }) => status));
  })().catch((error) => print(error.stack || error)).then(done);`;

/** Where a rewrite could change the meaning. */
const SUBTLE = `
  const log = (...values) => print(JSON.stringify(values));
  if (!Array.prototype.findLast) Array.prototype.findLast = function () { return 'own'; };
  const strings = String.prototype;
  if (typeof strings.replaceAll !== 'function') Object.defineProperty(strings, 'replaceAll', { value: () => 'own' });
  log(typeof [][String('find') + 'Last'], typeof ''[String('replace') + 'All']);

  let count = 0;
  log((count++, Object).fromEntries([[1, 2]]), (count++, [3]).at(0), count);
  const { fromEntries = null, groupBy: group, ...others } = Object;
  let hasOwn;
  ({ hasOwn } = Object);
  log(fromEntries([[4, 5]]), group([6], String), hasOwn({}, 'a'), others);

  class Base { at() { return 'base'; } }
  class Plain extends Base { first() { return super.at(0); } }
  class Tally extends Set { join(other) { return super.union(other).size; } }
  log(new Plain().first(), new Tally([1]).join(new Set([2])));

  const all = (list) => list.values();
  const any = (items) => items.some((item) => item > 1);
  const box = { items: all([1, 2]) };
  log(any(box.items), any([1]));

  class Task extends Promise { static both(list) { return this.allSettled(list); } static first(list) { return super.any(list); } }
  const tasks = [Task.allSettled([7]), Task.both([8]), Task.first([9])];
  Promise.all(tasks).then((results) => log(results, tasks.map((task) => task instanceof Task))).catch(print).then(done);`;

/** What Duktape's embedder gives. */
const TIMERS = [
  'var timers = []; if (!this.setTimeout) this.setTimeout = function (f) { timers.push(f); };',
  'while (timers.length) timers.shift()();',
];

describe('a compiled program does what it does on current Node', () => {
  for (const name of ['node-0.10', 'duktape'])
    withEngines([name, 'node-26'], name, (engine, reference) => {
      const run = (...scripts) => outputOf(engine, [TIMERS[0], ...scripts, TIMERS[1]]);

      it.each(['usage-global', 'usage-pure'])('with %s', async (method) => {
        expect(await run(await bundleCompiled(PROGRAM, provider(method)))).toBe(await outputOf(reference, [PROGRAM]));
      });

      it('with usage-pure, where the meaning is subtle', async () => {
        expect(await run(await bundleCompiled(SUBTLE, provider('usage-pure')))).toBe(
          await outputOf(reference, [SUBTLE])
        );
      });

      it('with usage-pure, it touches no global', async () => {
        const scripts = [read('test/support/snapshot.js'), 'var before; snapshot(); before = snapshot();'];
        const program = await bundleCompiled(
          PROGRAM.replace('then(done)', "then(() => print('changed ' + changesSince(before)))"),
          provider('usage-pure')
        );
        expect((await run(...scripts, program)).split('\n').at(-1)).toBe('changed before');
      });

      it.each(['pool', 'query', 'schema'])('%s, which uses a published library, with usage-pure', async (name) => {
        const entry = `import './test/demo/${name}.js';`;
        const expected = await outputOf(reference, [await bundleCompiled(entry)]);
        expect(expected).not.toBe('');
        expect(await run(await bundleCompiled(entry, provider('usage-pure')))).toBe(expected);
      });
    });

  withEngines(['node-10', 'node-26'], 'node-10', (engine, reference) =>
    it('with usage-pure and no syntax lowered, where the meaning is subtle', async () => {
      const program = `${SUBTLE}; class List extends Array { first() { return super.at(0); } } log(List.of(1).first());`;
      const compiled = transform(program, 'usage-pure', { targets: 'node 10' });
      expect(await outputOf(engine, [await bundle(compiled, [], 'esnext')])).toBe(await outputOf(reference, [program]));
    })
  );

  withEngines(['node-14', 'node-26'], 'node-14', (engine, reference) =>
    it('with usage-pure and no syntax lowered, as a script', async () => {
      const compiled = transform(
        PROGRAM,
        'usage-pure',
        { targets: 'node 0.10', exclude: ['symbol', 'map', 'set/constructor', 'promise/constructor'] },
        { sourceType: 'script' }
      );
      expect(await outputOf(engine, [await bundle(compiled, [], 'esnext')])).toBe(await outputOf(reference, [PROGRAM]));
    })
  );
});
