import { ITERATOR, MATCH } from '../spec/symbols';
import type { AnyObject, Callable } from '../types/internal';

export function throws(action: () => unknown): boolean {
  try {
    action();
  } catch {
    return true;
  }
  return false;
}

/** An iterable that gives `value` twice. Unlike an array, it has no `length` to fall back on. */
export function probeIterable(value: unknown, close?: () => unknown): AnyObject {
  const iterable: AnyObject = {};
  let steps = 0;
  iterable[ITERATOR] = () => ({ next: () => ({ value, done: steps++ > 1 }), return: close });
  return iterable;
}

/** Whether `consume`, which must fail on a null, closes the iterator that gave it one. */
export function closesIterator(consume: (iterable: object) => unknown): unknown {
  let closed;
  return throws(() => consume(probeIterable(null, () => (closed = {})))) && closed;
}

/** V8 before 5.1 and Duktape take no notice of Symbol.match. */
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

/** V8 before 5.3 answers -0 when a search of a typed array starts there. */
export function findsPositiveZero(search: Callable): boolean {
  return 1 / search.call(new Int8Array(1), 0, -0) > 0;
}

/** Duktape's Reflect converts every key to a string. */
export function acceptsSymbols(native: Callable): boolean {
  native({}, ITERATOR);
  return true;
}
