import { CreateArrayIterator } from './array';
import { createHelper, DONE, GetIteratorDirect, type Step } from './helper';
import { rangeError, typeError } from '../../host/errors';
import { MAX_SAFE_INTEGER, ToIntegerOrInfinity } from '../../operations/conversion';
import { callOrClose, getIteratorMethod, isByIndex, iterableToList, IteratorClose } from '../../operations/iteration';
import { requireCallable, requireObject } from '../../operations/testing';
import type { AnyObject } from '../../types/internal';

// Shared code for the methods of Iterator.

/** Returns the iterator of a value that is either an iterable or an iterator. */
export function GetIteratorFlattenable(value: unknown, method: string): AnyObject {
  const open = getIteratorMethod(value);
  if (open == null) return value as AnyObject;
  // This is a list, on an engine where lists have no iterator.
  if (isByIndex(open)) return CreateArrayIterator(iterableToList(value, method), 'values');
  return requireObject(requireCallable(open, method, 'Symbol.iterator').call(value), method, 'the iterator');
}

/** Returns the receiver once `check` has validated the arguments. If `check` throws, the receiver is closed. */
export function checkedIterator(receiver: unknown, method: string, check: () => unknown): AnyObject {
  const iterator = requireObject(receiver, method, 'the receiver');
  callOrClose(iterator, check);
  return iterator;
}

export function iteratorFor(receiver: unknown, callback: unknown, method: string): AnyObject {
  return checkedIterator(receiver, method, () => requireCallable(callback, method, 'the callback'));
}

/** A helper that reads from one iterator. */
export function pipe(iterator: AnyObject, method: string, createPull: (step: Step) => () => unknown): object {
  return createHelper(createPull(GetIteratorDirect(iterator, method)), () => IteratorClose(iterator, method));
}

/** Steps until `isWanted` accepts a value, and then closes the iterator. Returns that value, or `DONE`. */
export function stepUntil(
  iterator: AnyObject,
  method: string,
  isWanted: (value: unknown, index: number) => unknown
): unknown {
  const step = GetIteratorDirect(iterator, method);
  for (let index = 0, value; (value = step()) !== DONE; index++) {
    if (!callOrClose(iterator, isWanted, value, index)) continue;
    IteratorClose(iterator, method);
    return value;
  }
  return DONE;
}

export function checkCount(count: number, method: string): number {
  if (!(count > -1) || (count > MAX_SAFE_INTEGER && count < Infinity))
    throw rangeError(method, 'the count is out of range');
  return ToIntegerOrInfinity(count);
}

export function checkSize(size: unknown, method: string): void {
  if (typeof size !== 'number' || size % 1 !== 0) throw typeError(method, 'the size is not an integer');
  if (size < 1 || size > 4294967295) throw rangeError(method, 'the size is out of range');
}
