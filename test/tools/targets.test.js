import { expect, it } from 'vitest';
import { lackingOn } from '../runners/detect';
import { spansOf as recordedSpansOf } from '../../tools/src/catalog/catalog';
import { BCD_NAMES, entryOfName, firstVersion } from '../../scripts/support/published';
import { loadRecordings } from '../../scripts/support/recordings';
import { spansOf } from '../../scripts/support/spans';
import { FEATURES, onEngines, QUERIES, RECORDED_IDS } from '../support/engines';
import { loadFeatures } from '../../scripts/build/features';
import { deriveSupport } from '../../scripts/support/derive';
import { temporaryProject } from '../support/project';
import { entryModules, featuresOf, NOT_NEEDED } from '../../tools/src/core-js/modules';
import { resolveTargets } from '../../tools/src/targets/query';
import { featuresLacking } from '../../tools/src/targets/targets';
import { compareVersions } from '../../tools/src/util/versions';

const project = temporaryProject();
const lacking = (query) => [...featuresLacking(resolveTargets(query)).keys()].sort();
const { recordings } = loadRecordings();

/** These engines were built after that Safari's release. They have what the published data dates to the next one. */
const LATER_IN_SAFARI = {
  'safari-12': ['array/reverse', 'string/trim-left', 'string/trim-right', 'symbol/description'],
  'safari-13': ['promise/finally', 'regexp/match-all'],
};
const isLanguage = (id) => !FEATURES.find((feature) => feature.id === id).isWeb;

onEngines(Object.keys(QUERIES), (engine) => {
  it('the data says just what the engine lacks; if not, run `npm run support`', async () => {
    // A shell has nothing of its browser's.
    const isShell = engine.kind === 'spidermonkey' || engine.kind === 'webkit';
    const isCompared = (id) => RECORDED_IDS.includes(id) && (!isShell || isLanguage(id));
    const expected = [...(await lackingOn(engine)), ...(LATER_IN_SAFARI[engine.name] ?? [])];
    expect(lacking(QUERIES[engine.name]).filter(isCompared)).toEqual(expected.filter(isCompared).sort());
  });
});

it('a feature that is not on record goes by the published data', async () => {
  const flat = (await loadFeatures()).find(({ id }) => id === 'array/flat');
  const { engines, features } = deriveSupport([{ ...flat, revision: 99 }]);
  const cellOf = (engine) => features['array/flat'].split(',')[engines.indexOf(engine)];
  expect([cellOf('chrome'), cellOf('duktape')]).toEqual([expect.stringMatching(/^0-[bc] 69\+[bc]$/), '0-c']);
});

it('Safari gets the repair of flatMap until 26.2', () => {
  const lacks = (version) => featuresLacking([{ name: 'safari', engine: 'safari', version }]).has('iterator/flat-map');
  expect(['18.4', '26.1', '26.2'].map(lacks)).toEqual([true, true, false]);
});

it('a version that was not on record would miss nothing, and have ten to spare at most', () => {
  // Node's V8 is a stand-in for Chrome's. The real Chromiums show how well it serves.
  const nodes = new Map(recordings.filter(({ v8 }) => v8).map((node) => [node.v8.replace('.', ''), node]));
  const pairs = recordings.filter(({ engine, version }) => engine === 'chrome' && nodes.has(version));
  expect(pairs.length).toBeGreaterThan(2);
  for (const chrome of pairs) {
    const [real, assumed] = [chrome, nodes.get(chrome.version)].map(({ lacking }) => [...lacking].filter(isLanguage));
    expect(
      real.filter((id) => !assumed.includes(id)),
      chrome.version
    ).toEqual([]);
    expect(assumed.length - real.length).toBeLessThanOrEqual(10);
  }
  expect(recordedSpansOf('array/flat', 'chrome').at(-1)).toEqual(['69', false, expect.stringMatching(/compat/)]);
});

it.each([
  [
    'with no recording, the later claim holds',
    [],
    ['3', '5'],
    [
      ['0', true],
      ['5', false],
    ],
  ],
  ['with no recording, a claim of no support holds', [], ['3', undefined], [['0', true]]],
  [
    'a recording overrules a claim',
    [['4', false]],
    ['3', '9'],
    [
      ['0', true],
      ['4', false],
    ],
  ],
  [
    'a claim dates a fix between recordings',
    [
      ['2', true],
      ['8', false],
    ],
    ['5'],
    [
      ['0', true],
      ['5', false],
    ],
  ],
  [
    'without one, the fix is as late as it can be',
    [
      ['2', true],
      ['8', false],
    ],
    ['1'],
    [
      ['0', true],
      ['8', false],
    ],
  ],
  [
    'a fault is as early as it can be, after the patches of a sound version',
    [
      ['2', false],
      ['8', true],
    ],
    ['1'],
    [
      ['0', true],
      ['1', false],
      ['2.999', true],
    ],
  ],
])('%s', (_, observed, claimed, expected) => {
  const spans = spansOf(
    observed.map(([version, isLacking]) => ({ version, isLacking, source: 'recorded' })),
    claimed.map((since) => ({ since, source: 'core-js-compat' }))
  );
  expect(spans.map((span) => span.slice(0, 2))).toEqual(expected);
});

it('no version is said to have a feature before browser-compat-data says so, unless that engine was seen to', () => {
  const early = FEATURES.flatMap(({ id, names: [name] }) => {
    const entry = name && entryOfName(name);
    return Object.keys(entry ? BCD_NAMES : {}).flatMap((engine) => {
      const since = firstVersion(entry, engine) ?? '9999';
      const wasSeen = (each) =>
        each.engine === engine && !each.lacking.has(id) && compareVersions(each.version, since) < 0;
      const spans = recordings.some(wasSeen) ? [] : recordedSpansOf(id, engine);
      return spans
        .filter(([from, isLacking]) => !isLacking && compareVersions(from, since) < 0)
        .map(([from]) => `${id}: ${engine} ${from}, not ${since}`);
    });
  });
  expect(early).toEqual([]);
  expect(lacking('chrome 113')).toContain('symbol/dispose');
  expect(lacking('chrome 38')).toContain('array/values');
});

it('a television that is older than any on record is refused', () => {
  expect(() => resolveTargets('tizen 1')).toThrow("the oldest is 'tizen 2.3'");
});

it('a target is not given what it has', () => {
  expect(lacking('chrome 67')).not.toContain('map/constructor');
  expect(lacking('chrome 100')).not.toContain('array/flat');
  expect(['chrome 79', 'chrome 81', 'chrome 84'].map((query) => lacking(query).includes('array/reduce'))).toEqual([
    false,
    true,
    false,
  ]);
  expect(featuresLacking(resolveTargets('chrome 67, firefox 120, mujs')).get('array/flat')).toEqual([
    'chrome 67',
    'mujs',
  ]);
});

it.each([
  ['and_chr 67', 'chrome 67'],
  ['android 67', 'chrome 67'],
  ['firefoxandroid 68', 'firefox 68'],
  ['samsung 9.2', 'chrome 67'],
  ['edge 87', 'chrome 87'],
  ['tizen 5', 'chrome 63'],
  ['Tizen 5.5', 'chrome 69'],
  ['tizen >= 6', 'chrome 76, chrome 85, chrome 94'],
  ['tizen <= 5', 'tizen 2.3, tizen 2.4, tizen 3, tizen 4, tizen 5'],
  ['tizen > 5 and tizen < 6', 'chrome 69'],
  ['tizen 4-6', 'chrome 56, chrome 63, chrome 69, chrome 76'],
  ['tizen >= 4, not tizen < 6', 'tizen >= 6'],
  ['chrome 100 or tizen 4', 'chrome 100, chrome 56'],
  ['webos 4', 'chrome 53'],
  ['webos 22', 'chrome 87'],
])('%s lacks what %s does', (query, alike) => expect(lacking(query)).toEqual(lacking(alike)));

it.each([
  'android >= 5',
  'firefoxandroid >= 68',
  'hermes',
  'hermes >= 0.11',
  'react-native',
  'rhino',
  'deno',
  'bun 1.1',
])('%s gets polyfills', (query) => expect(lacking(query)).toContain('set/union'));

it('a browser without data is passed over with a notice, unless it is named', () => {
  const notices = [];
  const targets = resolveTargets('defaults', undefined, (notice) => notices.push(notice));
  expect(notices).toEqual([expect.stringContaining('op_mini all')]);
  expect(featuresLacking(targets).has('map/constructor')).toBe(false);
  expect(lacking('op_mini all')).toHaveLength(FEATURES.length);
});

it('a configuration may name the engines that browserslist does not know', () => {
  project.write({ '.browserslistrc': 'duktape\nchrome 67\n' });
  expect(resolveTargets(undefined, project.path()).map(({ name }) => name)).toEqual(['chrome 67', 'duktape']);
});

it("each of core-js's modules up to ES2019 is a feature, or has a reason not to be", () => {
  expect(entryModules()['core-js/stable'].filter((name) => !!featuresOf(name).length === name in NOT_NEEDED)).toEqual(
    []
  );
});
