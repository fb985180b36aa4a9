import { throws } from '../host/attempt';
import { ITERATOR, MATCH } from '../host/symbols';
import type { AnyObject, Callable } from '../types/internal';

/** An iterable that yields `value` twice. Unlike an array, it has no `length` to fall back on. */
export function probeIterable(value: unknown, close?: () => unknown): AnyObject {
  const iterable: AnyObject = {};
  let steps = 0;
  iterable[ITERATOR] = () => ({ next: () => ({ value, done: steps++ > 1 }), return: close });
  return iterable;
}

/** Whether `consume`, which must throw on a null, closes the iterator that yielded the null. */
export function closesIterator(consume: (iterable: object) => unknown): unknown {
  let closed;
  return throws(() => consume(probeIterable(null, () => (closed = {})))) && closed;
}

/** V8 before 5.1 and Duktape ignore Symbol.match. */
export function honoursSymbolMatch(search: Callable): boolean {
  const pattern: AnyObject = /./;
  const lookalike: AnyObject = {};
  lookalike[MATCH] = true;
  return throws(() => search.call('', pattern)) && throws(() => search.call('', lookalike));
}

/** ES5 throws on a primitive where ES2015 converts or returns it. */
export function acceptsPrimitives(native: Callable): boolean {
  native('a');
  return true;
}

/** V8 3.30 and Firefox 25 skip holes. */
export function visitsHoles(find: Callable): boolean {
  let isVisited = false;
  find.call(new Array(1), () => (isVisited = true));
  return isVisited;
}

/** V8 before 5.3 returns -0 when a search of a typed array starts at -0. */
export function findsPositiveZero(search: Callable): boolean {
  return 1 / search.call(new Int8Array(1), 0, -0) > 0;
}

/** Duktape's Reflect converts every key to a string. */
export function acceptsSymbols(native: Callable): boolean {
  native({}, ITERATOR);
  return true;
}

/** V8 before 6.2 and JavaScriptCore fail silently on a frozen object. */
export function definesStrictly(define: Callable): boolean {
  return throws(() => define.call(Object.freeze({}), 'key', Boolean));
}

/** V8 before 5.7 and Duktape trim U+180E. V8 3 and Safari 9 trim U+0085 or U+200B. MuJS trims only ASCII. */
export function trimsExactly(trim: Callable): boolean {
  return (
    trim.call('\u180e') +
      trim.call('\x85') +
      trim.call('\u200b') +
      trim.call('\u1680\u2000\u202f\u205f\u3000\ufeff') ===
    '\u180e\x85\u200b'
  );
}

/** Whether a `sort` keeps equal items of `list` in order. */
export function sortsStably(sort: Callable, list: AnyObject, length: number): boolean {
  for (let index = 0; index < length; index++) list[index] = index;
  sort.call(list, (a: number, b: number) => (a % 2) - (b % 2));
  for (let index = 0; 2 * index < length; index++) if (list[index] !== 2 * index) return false;
  return true;
}
