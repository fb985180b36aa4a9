import { classOf, isArray } from '../host/natives';
import { typeError } from './errors';
import { GetMethod } from './objects';
import { codePointSize } from './strings';
import { ITERATOR } from './symbols';
import { IsObject, isTrueObject, requireCallable, RequireObjectCoercible } from './testing';
import type { AnyObject, Callable, Unchecked } from '../types/internal';

/** Stands for the iterator of a built-in list on an engine that gives it none. */
function byIndex(): void {}

/** esfill's array iterator, once it exists. While it is untouched, a plain loop does the same. */
export const ownArrayIteration: { isIntact?: (method: unknown) => boolean } = {};

function lacksNativeIteration(): boolean {
  return !(ITERATOR in arguments);
}

/** `value[Symbol.iterator]`, with a stand-in for arrays, strings, `arguments` and other built-in lists. */
export function getIteratorMethod(value: Unchecked): unknown {
  const method = value[ITERATOR];
  const isBareList =
    !method &&
    lacksNativeIteration() &&
    !(ITERATOR in Object(value)) &&
    typeof value !== 'function' &&
    classOf(value) !== 'Object' &&
    value.length >= 0;
  return isBareList ? byIndex : method;
}

export function isByIndex(method: unknown): boolean {
  return method === byIndex;
}

function requireResult(value: unknown, method: string): AnyObject {
  if (!IsObject(value)) throw typeError(method, 'the iterator gave no object');
  return value;
}

/**
 * For an error: that one wins over any that closing throws.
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

type Visit = (value: Unchecked) => unknown;

// On its own because old V8 does not optimize a function that holds a `try`.
function visitOrClose(iterator: AnyObject, visit: Visit, value: unknown): unknown {
  try {
    return visit(value);
  } catch (error) {
    closeAfterError(iterator);
    throw error;
  }
}

/** Visits the values of an iterator until `visit` returns `true`. Returns whether it stopped so, leaving the iterator open. */
export function visitIterator(
  iterator: Unchecked,
  method: string,
  visit: Visit,
  next: Callable = requireResult(iterator, method).next
): boolean {
  for (;;) {
    const step = requireResult(next.call(iterator), method);
    if (step.done) return false;
    if (visitOrClose(iterator, visit, step.value) === true) return true;
  }
}

function visitByIndex(list: Unchecked, visit: Visit): void {
  if (classOf(list) === 'String') {
    for (let index = 0; index < list.length;) visit(list.slice(index, (index += codePointSize(list, index))));
  } else {
    for (let index = 0; index < list.length; index++) visit(list[index]);
  }
}

/** The specification's loop over an iterable. Pass `getIterator` if it has been read already. */
export function iterate(
  iterable: Unchecked,
  method: string,
  visit: (value: Unchecked) => void,
  getIterator: unknown = iterable != null && getIteratorMethod(iterable)
): void {
  if (typeof getIterator !== 'function') throw typeError(method, 'the argument is not iterable');
  if (getIterator === byIndex || (isArray(iterable) && ownArrayIteration.isIntact?.(getIterator)))
    visitByIndex(iterable, visit);
  else visitIterator(getIterator.call(iterable), method, visit);
}

/** https://tc39.es/ecma262/#sec-iteratortolist */
export function iterableToList(iterable: unknown, method: string, getIterator?: unknown): Unchecked[] {
  const list: unknown[] = [];
  iterate(
    iterable,
    method,
    (value) => {
      list[list.length] = value;
    },
    getIterator
  );
  return list;
}

/** https://tc39.es/ecma262/#sec-add-entries-from-iterable */
export function AddEntriesFromIterable(
  iterable: unknown,
  method: string,
  add: (key: Unchecked, value: unknown) => void
): void {
  iterate(iterable, method, (entry) => {
    if (!isTrueObject(entry)) throw typeError(method, 'an entry is not an object');
    add(entry[0], entry[1]);
  });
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
  let index = 0;
  iterate(items, method, (item) => add(keyOf(item, index++), item));
}
