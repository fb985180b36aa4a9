import { expect, it } from 'vitest';
import { featuresUsed, findUsage } from '../src/scan/usage';

/** What both the TypeScript and, where the code has no types, the JavaScript reading find. */
function features(code) {
  const [typed, plain] = ['a.tsx', / as |declare|interface/.test(code) ? 'a.ts' : 'a.js'].map((file) => [
    ...featuresUsed([findUsage(code, file)]),
  ]);
  expect(plain).toEqual(typed);
  return typed;
}

it.each([
  ['list.flat()', 'array/flat'],
  ["list['flat']()", 'array/flat'],
  ['list?.flat?.()', 'array/flat'],
  ["const name = 'flat'; list[name]()", 'array/flat'],
  ["for (const name of ['flat']) list[name]()", 'array/flat'],
  ['const { flat } = Array.prototype', 'array/flat'],
  ['const O = Object; const P = O; P.fromEntries(x)', 'object/from-entries'],
  ['const { fromEntries: from } = Object', 'object/from-entries'],
  ['const { Object: { fromEntries } } = window', 'object/from-entries'],
  ['let f; ({ fromEntries: f } = Object)', 'object/from-entries'],
  ['(Object as any).fromEntries(x)', 'object/from-entries'],
  ['new globalThis.Map()', 'map/constructor'],
  ['(function (root) { new root.Map(); })(this)', 'map/constructor'],
  ['declare const Map: any; new Map()', 'map/constructor'],
  ['function f(Map) {} new Map()', 'map/constructor'],
  ['Math[name](1)', 'math/cbrt'],
  ['use(Math)', 'math/cbrt'],
  ['export const M = Math', 'math/cbrt'],
  ['let M = Math; M = other; M.cbrt(1)', 'math/cbrt'],
  ['Number.isNaN(Number.EPSILON)', 'number/is-nan'],
  ['<p>{text.padStart(2)}</p>', 'string/pad-start'],
  ['for (const x of y);', 'symbol/iterator'],
  ['f(...x)', 'array/from'],
  ['async function f() {}', 'promise/constructor'],
  ['async function f() { for await (x of y); }', 'symbol/async-iterator'],
  ['x = { ...y }', 'object/assign'],
  ["new RegExp('(?<a>.)')", 'regexp/constructor'],
  ['new RegExp(source)', 'regexp/constructor'],
  ["new Error('', options)", 'error/cause'],
  ['class List extends Array {}', 'array/map'],
  ['new Uint8Array(1)', 'typed-array/constructor'],
  ['set.values().map(f)', 'iterator/map'],
  ['const found = text.matchAll(x); found.filter(f).some(g)', 'iterator/some'],
  ['function* count() {} count().find(f)', 'iterator/find'],
  ['Iterator.from(x).reduce(f)', 'iterator/reduce'],
  ['given.take(2)', 'iterator/take'],
  ['new URL(x).searchParams.size', 'url-search-params/size'],
  ['JSON.parse(x, (key, value, context) => 1)', 'json/parse-source'],
  ['setImmediate(f)', 'web/set-immediate'],
  ["eval('list.flat()')", 'array/flat'],
])('%s needs %s', (code, id) => expect(features(code)).toContain(id));

it.each([
  'function f(Map) { return new Map(); }',
  "import Map from 'immutable'; new Map()",
  'class Promise {} Promise.any([])',
  '{ const Object = {}; Object.fromEntries(x); }',
  'let x: Map<string, Set<number>>; interface A extends Promise<1> {} type B = typeof Symbol',
  'x = { flat: 1, Map: 2 }; // list.flat()',
  "x = 'list.flat()'",
  'x instanceof Object; typeof Math; Math.floor(1); var M = Math; M.abs(1)',
  "new RegExp('a', 'g'); new Error('a'); Number(1); list.map(f).slice(1)",
  'var a = b, b = a; a.c',
  'x = { take() {} }; x.take(1); set.size',
  "typeof setImmediate === 'function' ? setImmediate(f) : f(); typeof self !== 'undefined' && self.x",
  "((has) => (has ? setImmediate : f))(typeof setImmediate === 'function')",
])('%s needs nothing', (code) => expect(features(code)).toEqual([]));

it('a literal narrows a method to its own kind', () => {
  expect([
    features("'a'.includes(x)"),
    features('[].includes(x)'),
    features('y.includes(x)').filter((id) => !id.startsWith('typed')),
  ]).toEqual([['string/includes'], ['array/includes'], ['array/includes', 'string/includes']]);
});

it.each([
  ['new Proxy(a, b)', 'Proxy'],
  ['x = 1n', 'bigint literal'],
  ['x = /(?<=a)b/', 'lookbehind regex'],
  ["new RegExp('a', 'u')", 'unicode regex'],
  ['a?.b', 'optional chaining'],
  ['window.fetch(a)', 'fetch'],
])('%s is beyond esfill', (code, name) => expect([...findUsage(code, 'a.js').gaps.keys()]).toEqual([name]));

it('a check for a built-in, and a class that looks like a group, are no gaps', () => {
  expect(findUsage('typeof Proxy; x = /[(?<=]/', 'a.js').gaps.size).toBe(0);
});

it.each([
  "x = typeof Proxy !== 'undefined' ? new Proxy(a, b) : a",
  "if ('fetch' in window) fetch(a)",
  'x = window.fetch || fallback',
  'try { new Proxy(a, b); } catch {}',
  "function f() { if (typeof WeakRef > 'u') return; new WeakRef(a); }",
  "const hasProxy = typeof Proxy === 'function'; if (hasProxy) new Proxy(a, b)",
  "const types = typeof window !== 'undefined' && window.trustedTypes; if (types) types.createPolicy(a)",
  'var w; ((w = window) == null ? void 0 : w.trustedTypes) && window.trustedTypes.createPolicy(a)',
])('%s is guarded', (code) => {
  expect([...findUsage(code, 'a.js').gaps.values()].filter(({ kind }) => kind !== 'syntax')).toEqual([]);
});

it.each([
  'typeof Proxy; new Proxy(a, b)',
  "if (typeof WeakRef === 'function') new Proxy(a, b)",
  'try { later = function () { new Proxy(a, b); }; } catch {}',
  'var P = window.Proxy; new P(a, b)',
])('%s is not', (code) => expect([...findUsage(code, 'a.js').gaps.keys()]).toContain('Proxy'));
