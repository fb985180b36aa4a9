import { ASSUME_ES2015 } from '../host/assumptions';
import { globalObject } from '../host/global';
import { keepingLastMatch } from '../host/last-match';
import type { Check } from './trial';
import type { AnyObject, Unchecked } from '../types/internal';

// Ordinary uses that a repair must not break. A feature's record names its trial. Features that depend on each other
// inside the engine share a trial: replacing `exec`, for example, can break the native `split`.

/** Compares as strings, which works for lists too. */
const gives = (value: unknown, expected: string): boolean => '' + value === expected;

/** Calls the method that is on trial. */
const call = (feature: Unchecked, receiver: unknown, first?: unknown, second?: unknown): Unchecked =>
  (receiver as AnyObject)[feature.key](first, second);

export const arrayCopies: Check[] = [
  () => gives([1].concat([2], 3), '1,2,3'),
  () => gives([1, 2].slice(1), '2'),
  () => gives([1, 2].splice(1, 1), '2'),
  () => gives([0, 1].filter(Boolean), '1'),
  () => gives([0].map(Boolean), 'false'),
];

export const arrayMakers: Check[] = [() => gives(Array.of(1, 2), '1,2')];

export const arrayEnds: Check[] = [() => [1, 2].shift() === 1, () => [1].unshift(0) === 2];

export const arrayFolds: Check[] = [
  (feature) => call(feature, [1, 2], (sum: number, item: number) => sum + item, 3) === 6,
];

export const stringSearches: Check[] = [(feature) => call(feature, 'a', 'a') && !call(feature, 'a', 'b')];

export const stringCopies: Check[] = [
  () => 'a'.repeat(2) === 'aa',
  () => ' a'.trim() === 'a',
  () => 'ab'.substr(1) === 'b',
];

/** A cut script runs before the program, so there is no last match to preserve, and the code for that is left out. */
const matching = (check: () => unknown): Check => (ASSUME_ES2015 ? check : () => keepingLastMatch(check));

const replaces = matching(() => 'ab'.replace(/b/g, 'a').replace('a', 'b') === 'ba');

/** A search that goes on from `lastIndex`. On otto, `^` then matches again, and positions count bytes. */
const resumes = matching(
  () =>
    ASSUME_ES2015 ||
    (gives('aa'.match(/^a/g), 'a') &&
      'aa'.replace(/^a/g, '$&b') === 'aba' &&
      '\xe9a\xe9a'.replace(/a/g, (_, index) => index) === '\xe91\xe93')
);

/** Safari 11 to 13 knows these references in its fast path alone. */
const replacesByName = matching(() => 'a'.replace(new RegExp('(?<a>a)'), '$<a>b') === 'ab');

export const replacements: Check[] = [replaces, resumes, replacesByName];

export const patterns: Check[] = [
  replaces,
  resumes,
  matching(() => gives('a-b'.split(/-/), 'a,b') && gives('a-b'.split('-'), 'a,b')),
  matching(() => gives('ab'.match(/./g), 'a,b')),
  matching(() => 'ab'.search(/b/) === 1),
  matching(() => gives(/a(b)/.exec('ab'), 'ab,b') && /b/.test('ab') && !/b/.test('a')),
  () => gives(new RegExp('a', 'g'), '/a/g'),
];

/** On an engine with ES2015, the emulation of syntax replaces only the constructor. */
export const regExpMakers: Check[] = ASSUME_ES2015 ? [() => gives(new RegExp('a', 'g'), '/a/g')] : patterns;

export const allMatches: Check[] = [matching(() => 'ab'.matchAll(/b/g).next().value!.index)];

export const objects: Check[] = [
  () => gives(Object.keys({ a: 1 }), 'a'),
  () => gives(Object.getOwnPropertyNames({ a: 1 }), 'a'),
  () => Object.getOwnPropertyDescriptor(Object.defineProperty({}, 'a', { value: 1 }), 'a')!.value === 1,
  () => Object.getPrototypeOf(Object.create(Math)) === Math,
];

export const locks: Check[] = [
  () => Object.freeze([1])[0] && Object.isFrozen(Object.freeze({ a: 1 })) && !Object.isFrozen([1]),
  () => Object.seal([1])[0] && Object.isSealed(Object.seal({ a: 1 })) && !Object.isSealed([1]),
  () =>
    Object.preventExtensions([1])[0] && !Object.isExtensible(Object.preventExtensions({})) && Object.isExtensible([1]),
];

export const accessors: Check[] = ['Getter', 'Setter'].map((kind) => () => {
  const object: AnyObject = {};
  object['__define' + kind + '__']('a', Boolean);
  return object['__lookup' + kind + '__']('a') === Boolean;
});

export const classNames: Check[] = [
  () => Object.prototype.toString.call([]) === '[object Array]',
  () => Object.prototype.toString.call(null) === '[object Null]',
  () => Object.prototype.toString.call(undefined) === '[object Undefined]',
];

export const reflection: Check[] = [
  () => Reflect.apply(Math.abs, null, [-1]) === 1,
  () => Reflect.has(Math, 'E'),
  () => Reflect.getOwnPropertyDescriptor(Math, 'E')!.value,
  () => Reflect.set({}, 'a', 1) && Reflect.deleteProperty({}, 'a') && Reflect.setPrototypeOf({}, null),
];

export const symbols: Check[] = [() => Symbol('a') !== Symbol('a') && Symbol.for('a') === Symbol.for('a')];

export const numbers: Check[] = [() => Number('1.5') + (new Number(1) as number) === 2.5];

export const numberParsers: Check[] = [() => parseFloat('1.5a') + parseInt('a', 16) === 11.5];

export const dates: Check[] = [() => new Date(0).toJSON().length === 24];

export const dateMakers: Check[] = [
  () => +new Date('1970-01-01T00:00:01Z') + Date.parse('1970-01-01') + +new Date(1) === 1001,
  () => new Date(2020, 1).getMonth() === 1 && typeof Date() === 'string' && Date.now() > 0,
  () => new Date().constructor === Date,
];

export const json: Check[] = [() => JSON.stringify(JSON.parse('{"a":[1]}')) === '{"a":[1]}'];

export const errors: Check[] = [() => new TypeError('a') instanceof Error && gives(new Error('a'), 'Error: a')];

export const collections: Check[] = [
  (feature) => {
    const collection = new globalObject[feature.key]();
    (collection.set || collection.add).call(collection, Math);
    return collection.has(Math);
  },
];

export const typedArrays: Check[] = [
  () => new Uint8Array([1, 2])[1] === 2,
  () => new Uint8Array(new ArrayBuffer(2), 1).length === 1,
  () => new Uint8Array(new Uint8Array(2).subarray(1).buffer).length === 2,
  () => new Uint8Array(1).set([1]) === undefined,
  () => Uint8Array.from(Uint8Array.of(1))[0] === 1,
  () => new Uint8Array(1).fill(1) instanceof Object.getPrototypeOf(Uint8Array),
  () => Object.prototype.toString.call(new Uint8Array(1)) === '[object Uint8Array]',
];

export const buffers: Check[] = [
  () => new Uint8Array(new ArrayBuffer(2).slice(1)).length === 1,
  () => new DataView(new ArrayBuffer(2), 1).byteLength === 1,
];

/** Checks the typed array methods that return a list or an iterator, with or without a callback. */
export const typedLists: Check[] = [
  (feature) => {
    const result = call(feature, new Uint8Array([1]), Number);
    return result.next ? !result.next().done : result[0] === 1;
  },
];

export const typedTexts: Check[] = [() => new Uint8Array(1).toLocaleString().length === 1];

/** No job can run during the install, so these check only that a call returns a promise. */
export const promises: Check[] = [
  () => Promise.resolve().then() instanceof Promise,
  () => Promise.all([Promise.race([])]) instanceof Promise,
  () => Promise.reject().catch(Boolean) instanceof Promise,
];

export const urls: Check[] = [
  () => gives(new globalObject.URL('c?d=1', 'http://a/b'), 'http://a/c?d=1'),
  () => new globalObject.URL('http://a/?b=1').searchParams.get('b') === '1',
];

export const urlParameters: Check[] = [
  () => gives(new globalObject.URLSearchParams('a=1'), 'a=1'),
  () => gives(new globalObject.URLSearchParams('a=1').entries().next().value, 'a,1'),
];
