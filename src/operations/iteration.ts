import { ASSUME_SYMBOLS, RELY_ON_ITERATORS } from '../host/assumptions';
import { typeError } from '../host/errors';
import { classOf } from '../host/natives';
import { ITERATOR } from '../host/symbols';
import { GetMethod } from './objects';
import { codePointSize } from './strings';
import { IsObject, isTrueObject, requireCallable, requireObject, RequireObjectCoercible } from './testing';
import type { AnyObject, Callable, Unchecked } from '../types/internal';

type Visit = (value: unknown, index: number) => unknown;

/** Stands for the iterator of a built-in list on an engine that gives it none. */
function visitByIndex(list: Unchecked, visit: Visit): number {
  let index = 0;
  while (index < list.length) visit(list[index], index++);
  return index;
}

export function isByIndex(method: unknown): boolean {
  return !RELY_ON_ITERATORS && method === visitByIndex;
}

/** Reads `value[Symbol.iterator]`, with a fallback for arrays, strings, `arguments` and other built-in lists. */
export function getIteratorMethod(value: Unchecked): unknown {
  if (value == null) return value;
  let method = value[ITERATOR];
  // Another library may have added Symbol since esfill loaded. esfill's own symbol converts to the same key.
  if (!RELY_ON_ITERATORS && !method && typeof Symbol === 'function' && (Symbol.iterator as symbol) != ITERATOR)
    method = value[Symbol.iterator];
  const isBareList =
    !RELY_ON_ITERATORS &&
    !method &&
    // `arguments` has an iterator only on an engine with native iteration.
    !(ITERATOR in arguments) &&
    !(ITERATOR in Object(value)) &&
    typeof value !== 'function' &&
    classOf(value) !== 'Object' &&
    value.length >= 0;
  return isBareList ? visitByIndex : method;
}

type IterationTest = (iterable: unknown, getIterator: unknown) => boolean;

let isPlainIteration: IterationTest | undefined;

/** Lets `iterate` use a plain loop whenever `test` finds that the difference is not observable. */
export function allowPlainLoops(test: IterationTest): void {
  isPlainIteration = test;
}

export function requireResult(value: unknown, method: string): AnyObject {
  if (ASSUME_SYMBOLS) return requireObject(value, method, 'the iterator result');
  if (!IsObject(value)) throw typeError(method, 'the iterator result is not an object');
  return value;
}

/**
 * Closes an iterator after an error. That error takes precedence over any that closing throws.
 * https://tc39.es/ecma262/#sec-iteratorclose
 */
export function closeAfterError(iterator: AnyObject): void {
  try {
    iterator.return();
  } catch {
    // Also reached when there is no `return`.
  }
}

/** https://tc39.es/ecma262/#sec-iteratorclose */
export function IteratorClose(iterator: AnyObject, method: string): void {
  const close = GetMethod(iterator, 'return', method);
  if (close) requireResult(close.call(iterator), method);
}

/**
 * Calls `callback`, and closes the iterator if it throws. This is a separate function because old V8 does not optimize
 * a function that contains a `try`.
 * https://tc39.es/ecma262/#sec-ifabruptcloseiterator
 */
export function callOrClose<Result>(
  iterator: AnyObject,
  visit: (value: Unchecked, index: number) => Result,
  value?: unknown,
  index?: number
): Result {
  try {
    return visit(value, index!);
  } catch (error) {
    closeAfterError(iterator);
    throw error;
  }
}

export function visitIterator(iterator: AnyObject, next: Callable, method: string, visit: Visit): number {
  for (let index = 0; ; index++) {
    const step = requireResult(next.call(iterator), method);
    if (step.done) return index;
    callOrClose(iterator, visit, step.value, index);
  }
}

/** Like `iterate`, except that a string without an iterator is read one code unit at a time. */
function iterateUnits(iterable: unknown, method: string, visit: Visit, getIterator: unknown): number {
  if (typeof getIterator !== 'function') throw typeError(method, 'the argument is not iterable');
  if (!RELY_ON_ITERATORS && (getIterator === visitByIndex || isPlainIteration?.(iterable, getIterator)))
    return visitByIndex(iterable, visit);
  const iterator = requireResult(getIterator.call(iterable), method);
  return visitIterator(iterator, iterator.next, method, visit);
}

/**
 * The specification's loop over an iterable. Returns the number of values. Pass `knownMethod` if its
 * Symbol.iterator has been read already.
 */
export function iterate(iterable: Unchecked, method: string, visit: Visit, knownMethod?: unknown): number {
  const getIterator = knownMethod || getIteratorMethod(iterable);
  if (RELY_ON_ITERATORS || getIterator !== visitByIndex || classOf(iterable) !== 'String')
    return iterateUnits(iterable, method, visit, getIterator);
  let count = 0;
  for (let index = 0; index < iterable.length;)
    visit(iterable.slice(index, (index += codePointSize(iterable, index))), count++);
  return count;
}

/** https://tc39.es/ecma262/#sec-iteratortolist */
export function iterableToList(iterable: unknown, method: string, getIterator?: unknown): unknown[] {
  const list: unknown[] = [];
  iterate(iterable, method, (value, index) => (list[index] = value), getIterator);
  return list;
}

/** https://tc39.es/ecma262/#sec-add-entries-from-iterable */
export function AddEntriesFromIterable(target: object, iterable: unknown, adder: Callable, method: string): void {
  const addEntry = (entry: unknown): void => {
    if (!isTrueObject(entry)) throw typeError(method, 'an entry is not an object');
    adder.call(target, entry[0], entry[1]);
  };
  // No piece of a string is a valid entry, so it does not matter how the string is split.
  iterateUnits(iterable, method, addEntry, getIteratorMethod(iterable));
}

/**
 * Calls `add` with the key that `callback` gives each item.
 * https://tc39.es/ecma262/#sec-groupby
 */
export function GroupBy(
  items: unknown,
  callback: unknown,
  method: string,
  add: (key: unknown, item: unknown) => void
): void {
  RequireObjectCoercible(items, method);
  const keyOf = requireCallable(callback, method, 'the callback');
  iterate(items, method, (item, index) => add(keyOf(item, index), item));
}
