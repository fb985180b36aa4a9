// Style sheets, selectors and animations that an old browser lacks, and the verdict that ends `inject`.
import { describe, expect, it } from 'vitest';
import { featuresInSheet } from '../../tools/src/css/features';
import { CSS_FEATURES, cssGap } from '../../tools/src/gaps/css-features';
import { hasGap } from '../../tools/src/gaps/gaps';
import { analyze } from '../../tools/src/scan/analyze';
import { resolveTargets } from '../../tools/src/targets/query';
import { evaluate, onEngines, QUERIES } from '../support/engines';
import { siteMaker } from './sites';
import { workshop } from './support';

const site = siteMaker();
const application = workshop();

it.each([
  ['@layer base { a { color: red } }', '@layer'],
  ['@layer base, theme;', ''],
  ['a { & b { color: red } }', 'nesting'],
  [':is(a), :WHERE(b), a:has(b) {}', ':is() :where() :has()'],
  ['.has\\:is\\(a\\), [title=":has(a)"], a:focus-visible { content: "oklch(1 0 0)"; background: url(#abcd) }', ''],
  ['a { inset: 0 }', 'inset'],
  ['a { top: 0; inset: 0 }', ''],
  ['a { display: grid; gap: 1em }', 'grid'],
  ['a { display: block; display: grid }', ''],
  ['.flex { display: flex } .gap { gap: 1em }', 'flex gap'],
  [
    'a { color: oklch(0.5 0.1 20); background: rgb(0 0 0 / 50%); fill: #0008 }',
    'oklch() colours without commas hex colours with alpha',
  ],
  ['a { color: red; color: oklch(0.5 0.1 20) }', ''],
  ['a { --c: red; --c: lab(1 2 3) }', 'lab()'],
  ['@supports (color: lab(0 0 0)) { a { color: lab(1 2 3) } }', ''],
  ['a { color: ', ''],
])('the sheet %s has: %s', (css, expected) => {
  expect(featuresInSheet(css).join(' ')).toBe(expected);
});

it.each([
  ['document.querySelector("a:has(b)")', ':has()'],
  ['a.closest(`#${id} :is(a, b)`)', ':is()'],
  ['function find(root, selector) { return root.querySelector(selector); } find(a, ":where(b)")', ':where()'],
  ['try { a.matches(":has(b)") } catch {}', ''],
  ['CSS.supports("selector(:has(a))") && a.querySelector(":has(b)")', ''],
  ['$("a:has(b)").closest(":has(c)"); log(":is(a)"); a.querySelector("[b=\':is(\']")', ''],
  ['a.animate([{ opacity: 0 }], 1).finished.then(f)', 'Animation.prototype.finished Element.prototype.animate'],
  ['$(a).animate({ opacity: 0 }).finished.then(f)', ''],
])('the script %s has: %s', (code, expected) => {
  const gaps = analyze(code, 'a.js').gaps.filter(({ name, table }) => table === 'css' || /animat/i.test(name));
  expect(
    gaps
      .map(({ name }) => name)
      .sort()
      .join(' ')
  ).toBe(expected);
});

const SELECTORS = {
  ':is()': ':is(a)',
  ':where()': ':where(a)',
  ':has()': ':has(a)',
  ':not() with a list': ':not(a, b)',
};

onEngines(['chromium-56', 'chromium-67'], (engine) =>
  it('throws for just the selectors that the data says it lacks', async () => {
    const names = Object.keys(CSS_FEATURES).filter((name) => CSS_FEATURES[name].inSelector);
    const selectors = JSON.stringify(names.map((name) => SELECTORS[name] ?? name));
    const program = `() => ${selectors}.map((selector) => { try { document.querySelector(selector); return false; } catch (_) { return true; } })`;
    const [target] = resolveTargets(QUERIES[engine.name], '.', () => {});
    expect(await evaluate(engine, [], program)).toEqual(names.map((name) => hasGap(target, cssGap(name))));
  })
);

describe('inject', () => {
  const files = {
    'index.html': '<!doctype html><link rel="stylesheet" href="a.css"><script src="a.js"></script>',
    'about.html': '<!doctype html><script>[].at(0)</script>',
    'a.js': '\na?.b',
    'a.css': '@import "b.css"; @layer a { a { inset: 0 } }',
    'b.css': 'a { color: oklch(0.5 0.1 20) }',
    'unused.css': '@layer a {}',
  };

  it('with lower, gives one warning for each sheet, which fails a check', async () => {
    const { run, command } = site(files);
    expect((await run({ lower: true, dryRun: true })).manualSteps).toEqual([
      expect.stringMatching(/a\.css: .*chrome 67.*postcss-preset-env for @layer; Lightning CSS for inset/),
      expect.stringMatching(/b\.css: .*oklch/),
    ]);
    expect((await command('--lower', '--check')).status).toBe(1);
    expect((await command('--lower', '--check', '--accept', 'css')).status).toBe(0);
  });

  it('ends with a verdict for each target, and the bytes', async () => {
    const { stdout } = await site(files).command('-t', 'chrome 67, chrome 100');
    expect(stdout.trim().split('\n').slice(-3).sort()).toEqual([
      expect.stringMatching(/^Added [1-9]\d+ bytes in all/),
      'chrome 100: no page is expected to fail at its start.',
      expect.stringMatching(
        /^chrome 67: index\.html will not start, because it lacks optional chaining \(.*a\.js:2\)\.$/
      ),
    ]);
  });
});

it.each([
  [undefined, 'top:0'],
  ['chrome120', 'inset:0'],
])('with the cssTarget %s, Vite writes %s for a television', async (cssTarget, expected) => {
  const { build } = application({
    'main.js': "import './a.css'; f()",
    'a.css': 'a { top: 0; right: 0; bottom: 0; left: 0 }',
  });
  const { files } = await build('vite', {
    options: { targets: 'tizen 4' },
    configure: (config) => Object.assign(config.build, { cssTarget, cssMinify: true }),
  });
  expect(files[Object.keys(files).find((name) => name.endsWith('.css'))]).toContain(expected);
});
