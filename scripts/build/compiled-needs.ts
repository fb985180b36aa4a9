// Derives what each kind of syntax needs once it is compiled, by scanning what the usual compilers make of a sample.
import { transformSync as babel } from '@babel/core';
import { transformSync as esbuild } from 'esbuild';
import ts from 'typescript-es5';
import { analyze } from '../../tools/src/scan/analyze';
import { requestFor } from '../../tools/src/catalog/catalog';
import { COMPILED_NEEDS } from '../../tools/src/scan/compiled-needs';
import { write } from '../shared/files';

/** The keys are the names in tools/src/gaps/syntax-entries.ts, and `extends`. */
const SAMPLES: Record<string, string> = {
  'array-destructuring': 'var [a, ...b] = x;',
  'async-generator-functions': 'async function* f() { for await (var a of x) yield* a; }',
  'async-to-generator': 'async function f() { await x; }',
  'class-properties': 'class A { a = 1; }',
  classes: 'class A { a() {} }',
  'computed-properties': 'y = { [x]: 1 };',
  'explicit-resource-management': 'async function f() { using a = x; await using b = x; }',
  extends: 'class A extends x { a() { super.a(); } } class B extends Error {}',
  'for-of': 'for (var a of x) f(a);',
  'object-rest-spread': 'var { a, ...b } = x; y = { ...x, a };',
  'private-fields': 'class A { #a = 1; static #b = 1; c() { return this.#a + A.#b; } }',
  'private-methods': 'class A { #a() {} b() { this.#a(); } }',
  'private-property-in-object': 'class A { #a; b() { return #a in x; } }',
  regenerator: 'function* f() { yield* x; }',
  spread: 'y = [...x]; f(...x); new f(...x);',
  'static-class-fields': 'class A { static a = 1; }',
  'template-literals': 'f`a${x}`;',
};

const byTypeScript = (target: ts.ScriptTarget) => (code: string) =>
  ts.transpileModule(code, { compilerOptions: { target, downlevelIteration: true, useDefineForClassFields: true } })
    .outputText;

const COMPILERS: ((code: string) => string)[] = [
  (code) =>
    babel(code, { presets: [['@babel/preset-env', { targets: 'ie 11' }]], sourceType: 'script', configFile: false })!
      .code!,
  (code) => esbuild(code, { target: 'es2015' }).code,
  byTypeScript(ts.ScriptTarget.ES5),
  byTypeScript(ts.ScriptTarget.ES2015),
];

/** A helper works without what it tests for. Where the syntax itself needs symbols, the features' records say so. */
function withoutOptional(code: string): string {
  const tested = Array.from(code.matchAll(/typeof ([A-Z]\w+)(?![\w.])/g), ([, name]) => name);
  return code.replace(new RegExp(`\\b(${[...tested, 'getOwnPropertySymbols'].join('|')})\\b`, 'g'), 'optional');
}

/** A helper's members such as `keys` are its own, so only what it names for certain counts. */
function needsOf(name: string, sample: string): string[] {
  // Babel reads `Symbol.toPrimitive` without a test if a key is an object, which only a computed key can be.
  const prepare = name === 'computed-properties' ? String : withoutOptional;
  const needs = COMPILERS.flatMap((compile) => {
    const { needs, gaps } = analyze(prepare(compile(sample)), 'compiled.js');
    // The syntax that is left in the output is the engine's business.
    const ofSyntax = new Set(gaps.flatMap(({ kind, offsets }) => (kind === 'syntax' ? offsets : [])));
    return needs.filter(({ offsets }) => offsets.some((offset) => !ofSyntax.has(offset)));
  });
  const certain = needs.filter(({ isGuess, when, isOutOfReach }) => !isGuess && !when && !isOutOfReach);
  return [...new Set(certain.map(({ id, part }) => requestFor(id, part)))].sort();
}

export function writeCompiledNeeds(): void {
  // The scan reads this file too.
  write(`tools/${COMPILED_NEEDS}`, '{}');
  const rows = Object.entries(SAMPLES).map(([name, sample]) => [name, needsOf(name, sample)]);
  write(`tools/${COMPILED_NEEDS}`, JSON.stringify(Object.fromEntries(rows)));
}
