import { transformSync } from '@babel/core';
import { describe, expect, it } from 'vitest';
import { idOf, withNeeds } from '../../tools/src/catalog/catalog';
import { scanSource } from '../../tools/src/scan/source';
import { featuresUsed, requestsOf } from '../../tools/src/scan/program';
import { resolveTargets } from '../../tools/src/targets/query';
import { featuresLacking } from '../../tools/src/targets/targets';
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

describe('a built-in that the scan loses sight of', () => {
  const LOST = [
    'use(Math)',
    'export const M = Math',
    'Math[name](1)',
    'x = { a: { type: Object }, b: Number, c: Array, d: String }',
  ];
  it.each(LOST)('brings no member by itself: %s', (code) => expect(scanned(code)).toEqual([]));

  it('brings them all in usage-global if the name is computed, since another file may have it', () => {
    expect(compiled('Math[name](1)')).toContain('math/cbrt');
  });
});

it.each([
  ['URL.createObjectURL(file)', 'ie 11', []],
  ['class Text { normalize() {} run() { this.normalize(); } }', 'ie 11', []],
  ["new RegExp(source, 'g')", 'chrome 53', ['regexp/constructor:groups']],
  ['[1, 2].sort(); [1, 2].push(3)', 'chrome 67', []],
  ['[1, 2].sort(compare)', 'chrome 67', ['array/sort']],
  ["new TextEncoder().encode('x')", 'chrome 53', ['typed-array/constructor']],
  ["Math[isUp ? 'trunc' : 'floor'](n)", 'ie 11', ['math/trunc']],
])('%s asks only for what it can reach on %s', (code, query, expected) => {
  const targets = resolveTargets(query);
  const requests = requestsOf([scanSource(code, 'a.js')], targets);
  expect(requests.filter((request) => featuresLacking(targets).has(idOf(request)))).toEqual(expected);
});

it.each([
  ['a.svelte', "<script>export let value = ''; value.at(-1);</script>", 'array/at'],
  ['a.vue', "<script setup>let value = ''; const last = () => value.at(-1);</script>", 'array/at'],
  ['a.html', '<button onclick="rows.flat()"></button>', 'array/flat'],
  ['a.html', '<iframe srcdoc="<script>rows.flat()</script>"></iframe>', 'array/flat'],
  ['a.js', "import { useParams } from 'router'; useParams().delete('tag', 'a');", 'url-search-params/delete'],
])('%s with %s needs %s', (file, code, id) =>
  expect([...featuresUsed([scanSource(code, file)], resolveTargets('chrome 67'))]).toContain(id)
);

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
  ['export const M = Math;', 'M.cbrt(8)', 'math/cbrt'],
  ['export const options = { cause: 1 };', "new Error('', options)", 'error/cause'],
  ['export const join = (a, b) => [a, b];', "lists.join(',').includes(x)", 'array/includes'],
  ['export const types = { number: Number };', 'types.number(text)', 'number/constructor'],
  ["export const LETTER = '\\\\p{L}';", "new RegExp(LETTER, 'u')", 'regexp/property-escapes'],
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
