import { defineFeature, methodPonyfill } from '../../install/feature';
import { LengthOfArrayLike } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import type { About, AnyObject, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Array.prototype.reverse'],
  regressedIn: ['safari', 'ios'],
  coreJs: ['es.array.reverse'],
};

function moveOrDelete(list: AnyObject, index: number, isPresent: boolean, value: unknown): void {
  if (isPresent) list[index] = value;
  else delete list[index];
}

/** https://tc39.es/ecma262/#sec-array.prototype.reverse */
function reverse(this: unknown): unknown {
  const list = ToObject(this, 'Array.prototype.reverse');
  for (let low = 0, high = LengthOfArrayLike(list) - 1; low < high; low++, high--) {
    const hasLow = low in list;
    const lowValue = hasLow && list[low];
    const hasHigh = high in list;
    const highValue = hasHigh && list[high];
    if (!hasLow && !hasHigh) continue;
    moveOrDelete(list, low, hasHigh, highValue);
    moveOrDelete(list, high, hasLow, lowValue);
  }
  return list;
}

/** In Safari 12.0, arrays made by the same literal share their elements, and `reverse` changes them all. */
function leavesLiteralsAlone(native: Callable): boolean {
  const firstAfterReversing = (): number => native.call([1, 2])[0];
  return firstAfterReversing() + firstAfterReversing() === 4;
}

export const feature = defineFeature(() => Array.prototype, 'reverse', reverse, leavesLiteralsAlone);

/**
 * Reverses a list in place.
 * @example arrayReverse([1, 2, 3]); // [3, 2, 1]
 */
export const arrayReverse: <T, List extends T[] = T[]>(list: List) => List[number][] = methodPonyfill(feature);
