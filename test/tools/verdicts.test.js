// What `--check` says of a site, and what its warnings advise.
import { createRequire } from 'node:module';
import { resolveTargets } from 'esfill-tools';
import { describe, expect, it } from 'vitest';
import { installed } from '../../scripts/shared/files';
import { cellOf, support } from '../../tools/src/catalog/catalog';
import { SYNTAX_ENTRIES } from '../../tools/src/gaps/syntax-entries';
import { compareVersions } from '../../tools/src/util/versions';
import { summarizeTargets } from '../../tools/src/targets/targets';
import { siteMaker } from './sites';

const site = siteMaker();
const tagsFor = (names) => names.map((name) => `<script src="${name}"></script>`).join('');

async function gapsOf(targets, files, options) {
  const scripts = typeof files === 'string' ? { 'app.js': files } : files;
  const { run } = site({ 'index.html': `<!doctype html>${tagsFor(Object.keys(scripts))}`, ...scripts });
  return (await run({ targets, dryRun: true, ...options })).unsupported;
}

const namesOf = async (...args) => (await gapsOf(...args)).map(({ name }) => name);

it.each([
  ['chrome 46', 'let a = 1;', 'sloppy-block-scoping'],
  ['tizen 3', 'for (;;) { const a = 1; }', 'sloppy-block-scoping'],
  ['ie 10', 'let a', 'block-scoping'],
  ['ie 11', 'for (let a = 0; ; a++) later(function () { f(a); })', 'loop-closures'],
  ['tizen 3', 'class A {}', 'sloppy-classes'],
  ['webos 3', '"use strict"; if (a) { function f() {} }', 'block-scoped-functions'],
  ['webos 3', '(function () { "use strict"; return { a: 1, "a": 2 }; })()', 'duplicate-keys'],
  ['node 6', 'f(1, 2,)', 'trailing-function-commas'],
  ['node 6', 'function f(a /* last */,\n) {}', 'trailing-function-commas'],
  ['node 6', 'new A((1),)', 'trailing-function-commas'],
  ['node 20', '/(?<y>a)|(?<y>b)/', 'duplicate-named-capturing-groups-regex'],
  ['chrome 56', '"\u2028"', 'json-strings'],
  ['chrome 56', 'new EventTarget()', 'EventTarget()'],
  ['chrome 56', 'class A extends EventTarget {}', 'EventTarget()'],
  ['ie 11', "new CustomEvent('a')", 'CustomEvent()'],
  ['chrome 56', 'window.scrollTo({ top: 0 })', 'scrollTo(options)'],
  ['chrome 56', 'var to = { top: 0 }; scrollBy(to)', 'scrollBy(options)'],
  ['chrome 56', "item.scrollIntoView({ block: 'nearest' })", 'scrollIntoView(options)'],
  ['chrome 56', 'function f(list) { list.scrollTo(0, 0); }', 'Element.prototype.scrollTo'],
  ['chrome 56', 'var blob = new Blob([]), own = { text: f }; blob.text()', 'Blob.prototype.text'],
  ['chrome 67', 'document.body.replaceChildren()', 'Element.prototype.replaceChildren'],
  ['chrome 67', "item.toggleAttribute('a')", 'Element.prototype.toggleAttribute'],
  ['chrome 53', "document.querySelector('a').append('b')", 'Element.prototype.append'],
  ['chrome 67', 'signal.throwIfAborted()', 'AbortSignal.prototype.throwIfAborted'],
  ['safari 13', "matchMedia('a').addEventListener('change', f)", 'MediaQueryList.prototype.addEventListener'],
  ['chrome 67', 'if (!self.AbortSignal) self.AbortSignal = A; AbortSignal.timeout(5)', 'AbortSignal.timeout'],
])('for %s, %j fails', async (targets, code, name) => expect(await namesOf(targets, code)).toEqual([name]));

it.each([
  ['chrome 46', '"use strict"; let a = 1; class A {}'],
  ['tizen 3', 'const a = 1; function f() { "use strict"; let b; { function g() {} } }'],
  ['webos 3', 'if (a) { function f() {} } x = { a: 1, a: 2 }'],
  ['node 6', 'f(1, [2,]); f(1) /* , */, g(a, b // ,\n)'],
  ['node 20', '/(?<y>a)\\k<y>|(?<z>b)/'],
  ['chrome 56', "try { new RegExp('(?<=a)b'); } catch (e) {}"],
  ['safari 7', 'var clock = window.performance && window.performance.now ? window.performance : Date; clock.now();'],
  [
    'chrome 56',
    'window.scrollTo(0, 0); contentWindow.scrollTo(0, 0); item.scrollIntoView(false); a instanceof EventTarget',
  ],
  [
    'chrome 56',
    "if (list.scrollTo) list.scrollTo(0, 0); if ('replaceChildren' in a) a.replaceChildren(); b.toggleAttribute?.call",
  ],
  ['chrome 56', 'var list = { scrollTo: f }; other.scrollTo(0, 0)'],
  ['chrome 53', "form.append('a'); response.text(); 'a'.replaceChildren"],
  ['ie 11', "$(a).closest('b'); $item.closest('b'); typeof Event === 'function' ? new Event('a') : old()"],
  ['chrome 67', 'Element.prototype.replaceChildren = f; document.body.replaceChildren()'],
  ['chrome 56', 'window.scrollTo = f; window.scrollTo({ top: 0 })'],
  ['node 14', 'document.body.replaceChildren()'],
])('for %s, %j passes', async (targets, code) =>
  expect(await namesOf(targets, code, { accept: ['optional chaining'] })).toEqual([])
);

describe('a page', () => {
  const MODULE = '<script type="module" src="a.js"></script>';
  const MAP = '<script type="importmap">{}</script>';
  it.each([
    ['webos 4', MODULE, ['module-scripts']],
    ['webos 4', `<script>a()</script>${MODULE}`, ['module-scripts']],
    ['webos 4', `${MAP}${MODULE}<script nomodule src="a.js"></script>`, []],
    ['webos 5', MODULE, []],
    ['webos 5', MAP + MODULE, ['import-maps']],
    ['webos 5', `<script src="https://example.com/es-module-shims.js"></script>${MAP}${MODULE}`, []],
  ])('for %s with %s has the gaps %j', async (targets, tags, names) => {
    expect(await namesOf(targets, { 'index.html': `<!doctype html>${tags}`, 'a.js': '' })).toEqual(names);
  });
});

describe("the team's own polyfill", () => {
  const POLYFILL = 'window.ResizeObserver = window.ResizeObserver || f;';
  const asModule = { 'index.html': '<script type="module" src="main.js"></script>' };
  it.each([
    ['a later script', { 'vendor.js': 'new ResizeObserver(f)', 'app.js': POLYFILL }],
    [
      'a module that imports the user',
      {
        ...asModule,
        'main.js': `import './vendor.js'; ${POLYFILL}`,
        'vendor.js': 'function start() { new ResizeObserver(f); } start();',
      },
    ],
    ['the same file', `(function () { class A { constructor() { new ResizeObserver(f); } } new A(); ${POLYFILL} })();`],
  ])('comes too late in %s', async (_, files) => {
    expect(await gapsOf('chrome 63', files)).toMatchObject([
      { name: 'ResizeObserver', remedy: expect.stringContaining('polyfills') },
    ]);
    expect(await gapsOf('chrome 63', files, { webApis: true })).toEqual([]);
  });

  it.each([
    ['an earlier script', { 'app.js': POLYFILL, 'vendor.js': 'new ResizeObserver(f)' }],
    [
      'a later script, if the use waits',
      { 'vendor.js': 'onload = function () { new ResizeObserver(f); }', 'app.js': POLYFILL },
    ],
    [
      'a later script, if the user is deferred',
      {
        'index.html': '<script defer src="v.js"></script><script src="p.js"></script>',
        'v.js': 'new ResizeObserver(f)',
        'p.js': POLYFILL,
      },
    ],
    [
      'the same file, if it is called first',
      `function use() { new ResizeObserver(f); } function fill() { ${POLYFILL} } fill(); use();`,
    ],
  ])('is in time in %s', async (_, files) => expect(await gapsOf('chrome 63', files)).toEqual([]));
});

describe('accept', () => {
  const mapped = (name, source) => ({
    [name]: `new Proxy(a, b); new WeakRef(a);\n//# sourceMappingURL=${name}.map`,
    [`${name}.map`]: JSON.stringify({ version: 3, sources: [source], names: [], mappings: 'AAAA' }),
  });
  const files = {
    'index.html': tagsFor(['a.js', 'b.js']),
    ...mapped('a.js', '../node_modules/dep/index.js'),
    ...mapped('b.js', '../src/main.js'),
  };
  const usesOf = async (...accept) =>
    (await gapsOf('ie 11', files, { accept })).map(
      ({ name, uses }) => `${name} ${uses.map(({ file }) => file.split('/').at(-1))}`
    );

  it.each([
    ['dep', ['Proxy main.js', 'WeakRef main.js']],
    ['dep:Proxy', ['WeakRef index.js,main.js', 'Proxy main.js']],
    ['@other/dep', ['Proxy index.js,main.js', 'WeakRef index.js,main.js']],
  ])("%s does not hide the team's own uses", async (name, expected) => expect(await usesOf(name)).toEqual(expected));

  it.each(['proxi', 'Proxi', 'dep:Proxi'])('refuses %s', (name) =>
    expect(usesOf(name)).rejects.toThrow("the nearest is 'Proxy'")
  );

  it.each(['async-to-generator', 'async functions'])('takes %s', async (name) => {
    expect(await namesOf('chrome 53', 'async function f() {}', { accept: [name] })).toEqual([]);
  });
});

it('puts what does not parse first, in plain words, and gives each gap its remedy', async () => {
  const code = 'new Proxy(a, b); new Intl.PluralRules(); new ResizeObserver(f); async function f() {} /(?<=a)/';
  const { stderr } = await site({ 'index.html': tagsFor(['a.js']), 'a.js': code }).command(
    '-t',
    'tizen 3, webos 4, webos 3'
  );
  const lines = stderr.split('\n');
  expect(lines.slice(lines.indexOf('Gaps that the script does not fill:') + 1).slice(0, 5)).toEqual([
    expect.stringMatching(/^ *(async functions|lookbehind)/),
    expect.stringMatching(/^ *(async functions|lookbehind)/),
    expect.stringMatching(/Proxy.*tizen 3, webos 3: no polyfill/),
    expect.stringMatching(/PluralRules.*intl-pluralrules.*--polyfill/),
    expect.stringMatching(/ResizeObserver.*webos 3, webos 4.*--web-apis/),
  ]);
  expect(stderr).toMatch(/async functions.*--lower/);
  expect(stderr).toMatch(/lookbehind.*--lower/);
});

it.each([
  [['tizen 6', 'tizen 4'], 'tizen 4, tizen 6'],
  [['chrome 67', 'chrome 56'], 'chrome 56, chrome 67'],
  [['chrome 9', 'chrome 70', 'chrome 8', 'chrome 10', 'ie 11'], 'chrome <= 70, ie 11'],
])('names the targets %j as %s', (names, text) => expect(summarizeTargets(names)).toBe(text));

it.each([
  ['tizen 2017', '47'],
  ['webos 2018', '53'],
  ['webos 2022', '87'],
  ['tizen >= 2020', '69'],
])('%s is a model year', (query, version) => expect(resolveTargets(query)[0].version).toBe(version));

it.each(['tizen 2009', 'tizen 2040', 'webos 18', 'tizen 99'])('%s is refused', (query) => {
  expect(() => resolveTargets(query)).toThrow('give a model year');
});

describe("the table of syntax, against Babel's list", () => {
  const published = createRequire(import.meta.url)(installed('@babel/compat-data/data/plugins.json'));
  const plugins = Object.keys(published).flatMap((name) => /^transform-(.*)/.exec(name)?.[1] ?? []);
  const NOT_SYNTAX_AFTER_ES5 = {
    'function-name': 'a property, which esfill provides',
    'typeof-symbol': 'a result of an old operator',
    'member-expression-literals': 'ES5',
    'property-literals': 'ES5',
    'reserved-words': 'ES5',
    'object-super': 'it can stand only in a shorthand method',
  };

  it('has every kind', () => {
    expect(plugins.filter((name) => !SYNTAX_ENTRIES[name]).sort()).toEqual(Object.keys(NOT_SYNTAX_AFTER_ES5).sort());
  });

  // Babel's versions are later where an engine has a fault that most programs do not reach.
  it("has Chrome's version within one of Babel's, or before it", () => {
    const isLater = (name) =>
      compareVersions(cellOf(support().gaps.syntax[name], 'chrome'), `${+published[`transform-${name}`].chrome + 1}`) >
      0;
    // For these two, browser-compat-data has Chrome 47, where Babel has 43 and 44. No television has a version between.
    expect(plugins.filter((name) => SYNTAX_ENTRIES[name] && isLater(name))).toEqual([
      'shorthand-properties',
      'computed-properties',
    ]);
  });
});
