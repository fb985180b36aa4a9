import { ToIntegerOrInfinity, toRelativeEnd, toRelativeIndex } from './conversion';
import { requireCallable } from './testing';
import type { AnyObject, Unchecked } from '../types/internal';

// The steps that arrays and typed arrays share, once each has found its length.

/** https://tc39.es/ecma262/#sec-findviapredicate */
export function FindViaPredicate(
  list: AnyObject,
  length: number,
  step: 1 | -1,
  predicate: Unchecked,
  thisArg: unknown,
  method: string,
  wanted: 'index' | 'value'
): unknown {
  requireCallable(predicate, method, 'the predicate');
  for (let index = step > 0 ? 0 : length - 1; index >= 0 && index < length; index += step) {
    const value = list[index];
    // A plain call is the same, and old engines can inline it.
    if (thisArg === undefined ? predicate(value, index, list) : predicate.call(thisArg, value, index, list))
      return wanted === 'index' ? index : value;
  }
  return wanted === 'index' ? -1 : undefined;
}

export function includesElement(list: AnyObject, length: number, element: unknown, fromIndex: unknown): boolean {
  let index = length && toRelativeIndex(fromIndex, length);
  if (element === element) {
    for (; index < length; index++) if (list[index] === element) return true;
  } else {
    for (; index < length; index++) {
      const value = list[index];
      if (value !== value) return true;
    }
  }
  return false;
}

export function fillRange(list: AnyObject, length: number, value: unknown, start: unknown, end: unknown): AnyObject {
  const first = toRelativeIndex(start, length);
  const last = toRelativeEnd(end, length);
  for (let index = first; index < last; index++) list[index] = value;
  return list;
}

/** The index that `at` and `with` mean, which may lie outside the list. */
export function toAbsoluteIndex(value: unknown, length: number): number {
  const index = ToIntegerOrInfinity(value);
  return index < 0 ? length + index : index;
}

export function elementAt(list: AnyObject, length: number, position: unknown): unknown {
  const index = toAbsoluteIndex(position, length);
  return index >= 0 && index < length ? list[index] : undefined;
}

export function copyInto(target: AnyObject, source: AnyObject, length: number): Unchecked {
  for (let index = 0; index < length; index++) target[index] = source[index];
  return target;
}

export function copyReversed(target: AnyObject, source: AnyObject, length: number): AnyObject {
  for (let index = 0; index < length; index++) target[index] = source[length - 1 - index];
  return target;
}

export function copyReplacing(
  target: AnyObject,
  source: AnyObject,
  length: number,
  position: number,
  value: unknown
): AnyObject {
  for (let index = 0; index < length; index++) target[index] = index === position ? value : source[index];
  return target;
}
