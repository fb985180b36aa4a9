import { honoursSpecies, suitsNative } from '../../emulation/array-species';
import { isArray } from '../../host/natives';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ArraySpeciesCreate, copyElements, LengthOfArrayLike } from '../../operations/arrays';
import { ToObject, toRelativeEnd, toRelativeIndex } from '../../operations/conversion';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['array/species'],
  names: ['Symbol.species'],
  syntax: ['extends Array'],
  coreJs: ['es.array.slice'],
  changes: ['Array.prototype.slice'],
  trial: 'arrayCopies',
  datedBy: {
    module: 'es.array.species',
    reason: 'It needs the species of ES2015, which came to arrays with this module.',
  },
};

const METHOD = 'Array.prototype.slice';
const nativeSlice: Callable = Array.prototype.slice;

/** https://tc39.es/ecma262/#sec-array.prototype.slice */
function slice(this: unknown, start: unknown, end: unknown): unknown {
  if (isArray(this) && suitsNative(this) && typeof start !== 'object' && typeof end !== 'object')
    return nativeSlice.call(this, start, end);
  const list = ToObject(this, METHOD);
  const length = LengthOfArrayLike(list);
  const first = toRelativeIndex(start, length);
  const count = Math.max(toRelativeEnd(end, length) - first, 0);
  const isNative = !isArray(list) && suitsNative(list);
  const result = isNative ? nativeSlice.call(list, first, first + count) : ArraySpeciesCreate(list, count, METHOD);
  if (!isNative) copyElements(result, 0, list, first, first + count);
  // ES5's method leaves out the holes at the end.
  result.length = count;
  return result;
}

export const feature = defineFeature(() => Array.prototype, 'slice', slice, honoursSpecies);

/**
 * Copies a range of a list, heeding Symbol.species.
 * @example arraySlice([1, 2, 3], 1); // [2, 3]
 */
export const arraySlice: <T, List extends ArrayLike<T> = ArrayLike<T>>(
  list: List,
  start?: number,
  end?: number
) => List[number][] = methodPonyfill(feature);
