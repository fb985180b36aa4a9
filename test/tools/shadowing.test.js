// Old WebKits refuse some valid ways of reusing a name. The real engines say which.
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { installed } from '../../scripts/shared/files';
import { SYNTAX_ENTRIES } from '../../tools/src/gaps/syntax-entries';
import { outputOf } from '../runners/run';
import { onEngines } from '../support/engines';
import { siteMaker } from './sites';

const site = siteMaker();

const IN_ES5 = [
  '"use strict"; (function t(t) {})',
  '(function t(a, t) { "use strict" })',
  '(function t(t) {})',
  '"use strict"; function t(t) {}',
  '"use strict"; (function t() { var t })',
];

const IN_ES2015 = [
  '(function t([t]) {})',
  '(function t({ a: t }) {})',
  '(function t({ t: a }) {})',
  '(function t(t, a = 1) {})',
  '(function t(a = t) {})',
  '(function t(...t) {})',
  'function t([t]) {}',
  'function f(e) { for (let e of []); }',
  'function f({ e }) { for (const [e] of []); }',
  '(e) => { for (let e = 0; e; ); }',
  'function f() { { var e } for (const e in {}); }',
  'function f() { function e() {} for (const e in {}); }',
  'function f() { for (const e in {}); var e }',
  'function f() { let e; for (let e of []); }',
  'function f(e) { if (e) for (let e of []); }',
  'function f(e) { return function () { for (let e of []); } }',
  'function e() { for (let e of []); }',
];

/** Each is fine as it is, but a compiler names the method, or shortens two names to the same letter. */
const SPOILED_BY_COMPILING = [
  'class A { mask(mask) { return mask } }',
  `class A{${Array.from({ length: 30 }, (_, index) => `m${index}(a){return a}`).join('')}}`,
];

const parsesOn = async (engine, scripts) =>
  JSON.parse(
    await outputOf(engine, [
      `print(JSON.stringify(${JSON.stringify(scripts)}.map(function (code) {
        try { return !!Function(code); } catch (error) { return false; }
      }))); done();`,
    ])
  );

async function inject(scripts, options) {
  const names = scripts.map((_, index) => `${index}.js`);
  const { files, unsupported } = await site({
    'index.html': `<!doctype html>${names.map((name) => `<script src="${name}"></script>`).join('')}`,
    ...Object.fromEntries(scripts.map((code, index) => [names[index], code])),
  }).run(options);
  const warned = unsupported.filter(({ name }) => name.endsWith('shadowing')).flatMap(({ uses }) => uses);
  return {
    results: names.map((name) => files[name]),
    isWarned: names.map((name) => warned.some(({ file }) => file === name || file.endsWith(`/${name}`))),
  };
}

describe.each([
  ['phantomjs', 'phantomjs', IN_ES5],
  ['webkit-602', 'safari 10', [...IN_ES5, ...IN_ES2015]],
  ['safari-11', 'safari 11.1', [...IN_ES5, ...IN_ES2015]],
  ['safari-13', 'safari 13', [...IN_ES5, ...IN_ES2015]],
  ['chromium-56', 'chrome 56', [...IN_ES5, ...IN_ES2015]],
])('for %s', (name, targets, scripts) =>
  onEngines([name], (engine) => {
    it('there is a warning for exactly what the engine refuses', async () => {
      const [{ isWarned }, parses] = await Promise.all([inject(scripts, { targets }), parsesOn(engine, scripts)]);
      expect(scripts.filter((_, index) => isWarned[index])).toEqual(scripts.filter((_, index) => !parses[index]));
    });

    it('the engine takes all of it once it is lowered', async () => {
      const all = [...IN_ES5, ...IN_ES2015, ...SPOILED_BY_COMPILING];
      const { results, isWarned } = await inject(all, { targets, lower: true });
      const parses = await parsesOn(engine, results);
      expect(all.filter((_, index) => isWarned[index] || !parses[index])).toEqual([]);
    });
  })
);

it("the versions of Safari are Babel's", () => {
  const published = createRequire(import.meta.url)(installed('@babel/compat-data/data/plugin-bugfixes.json'));
  expect(['loop-shadowing', 'parameter-shadowing'].map((name) => SYNTAX_ENTRIES[name].fixedInSafari)).toEqual(
    ['for-shadowing', 'id-destructuring-collision-in-function-expression'].map(
      (name) => published[`bugfix/transform-safari-${name}`].safari
    )
  );
});
