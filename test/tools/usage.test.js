import { transformSync } from '@babel/core';
import { describe, expect, it } from 'vitest';
import { withNeeds } from '../../tools/src/catalog';
import { scanSource } from '../../tools/src/scan/source';
import { featuresUsed } from '../../tools/src/scan/usage';
import { DOES_NOT_NEED, NEEDS, NEEDS_NOTHING } from './scan-cases';

const hasTypes = (code) => / as |declare|interface/.test(code);

/** What both the TypeScript and, where the code has no types, the JavaScript reading find. */
function scanned(code) {
  const [typed, plain] = ['a.tsx', hasTypes(code) ? 'a.ts' : 'a.js'].map((file) => [
    ...featuresUsed([scanSource(code, file)]),
  ]);
  expect(plain).toEqual(typed);
  return typed;
}

/** The target is one that the data does not know, and that so lacks everything. */
function compiled(code, plugins = [hasTypes(code) ? 'typescript' : 'jsx']) {
  const output = transformSync(code, {
    configFile: false,
    parserOpts: { plugins },
    plugins: [['module:esfill-tools/babel', { method: 'usage-global', targets: 'ie 6', include: [/./] }]],
  });
  return Array.from(output.code.matchAll(/esfill\/auto\/([\w/-]+)/g), ([, id]) => id);
}

describe.each([
  ['the scan', scanned],
  ['usage-global', compiled],
])('%s', (_, features) => {
  it.each(NEEDS)('%s needs %s', (code, id) => expect(withNeeds(features(code))).toContain(id));
  it.each(DOES_NOT_NEED)('%s does not need %s', (code, id) => expect(features(code)).not.toContain(id));
  it.each(NEEDS_NOTHING)('%s needs nothing', (code) => expect(features(code)).toEqual([]));
});

it('a literal narrows a method to its own kind', () => {
  expect(["'a'.includes(x)", '[].includes(x)', 'y.includes(x)'].map(scanned)).toEqual([
    ['string/includes'],
    ['array/includes'],
    ['array/includes', 'string/includes'],
  ]);
});

it.each([
  ['export const all = () => m.values();', 'all().some(f)', 'iterator/some'],
  ['var it = m.values();', 'it.some(f)', 'iterator/some'],
  ['function* count() {}', 'count().some(f)', 'iterator/some'],
  ['var M = Math;', 'M.cbrt(8)', 'math/cbrt'],
  ['export const call = (list, name) => list[name]();', "call(list, 'flat')", 'array/flat'],
])('%s gives a meaning to %s in another file', (first, second, id) => {
  const [one, other] = [first, second].map((code) => scanSource(code, 'a.js'));
  expect([featuresUsed([other]).has(id), featuresUsed([one, other]).has(id)]).toEqual([false, true]);
});

it('usage-global takes a name for all that it may be in a file that only Babel can parse', () => {
  const code = 'opaque type A = ?string; const all = () => m.values(); all().some(f); root.structuredClone(x.at(0));';
  expect(() => scanSource(code, 'a.tsx')).toThrow();
  expect(compiled(code, ['flow'])).toEqual(
    expect.arrayContaining(['iterator/some', 'web/structured-clone', 'array/at'])
  );
});
