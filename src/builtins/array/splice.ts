import { honoursSpecies, suitsNative } from '../../emulation/array-species';
import { typeError } from '../../host/errors';
import { isArray, listOf } from '../../host/natives';
import { defineFeature, methodPonyfill } from '../../install/feature';
import {
  ArraySpeciesCreate,
  copyElements,
  LengthOfArrayLike,
  moveElements,
  spliceCount,
} from '../../operations/arrays';
import { MAX_SAFE_INTEGER, ToObject, toRelativeIndex } from '../../operations/conversion';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['array/species'],
  names: ['Symbol.species'],
  syntax: ['extends Array'],
  coreJs: ['es.array.splice'],
  changes: ['Array.prototype.splice'],
  trial: 'arrayCopies',
  datedBy: {
    module: 'es.array.species',
    reason: 'It needs the species of ES2015, which came to arrays with this module.',
  },
};

const METHOD = 'Array.prototype.splice';
const nativeSplice: Callable = Array.prototype.splice;

/** https://tc39.es/ecma262/#sec-array.prototype.splice */
function splice(this: unknown, start: unknown, deleteCount: unknown): unknown {
  // Old engines do not throw if they cannot write to another kind of list.
  if (typeof start === 'number' && typeof deleteCount === 'number' && isArray(this) && suitsNative(this))
    return nativeSplice.apply(this, arguments as never);
  const list = ToObject(this, METHOD);
  const length = LengthOfArrayLike(list);
  const first = toRelativeIndex(start, length);
  const items = listOf(arguments, 2);
  const count = spliceCount(arguments, length - first);
  const newLength = length - count + items.length;
  if (newLength > MAX_SAFE_INTEGER) throw typeError(METHOD, 'the result would be too long');

  const removed = ArraySpeciesCreate(list, count, METHOD);
  copyElements(removed, 0, list, first, first + count);
  removed.length = count;
  if (newLength !== length)
    moveElements(list, first + items.length, first + count, length - first - count, newLength > length);
  for (let index = length - 1; index >= newLength; index--) delete list[index];
  for (let index = 0; index < items.length; index++) list[first + index] = items[index];
  list.length = newLength;
  return removed;
}

export const feature = defineFeature(() => Array.prototype, 'splice', splice, honoursSpecies);

/**
 * Replaces a range of a list and returns it, heeding Symbol.species.
 * @example arraySplice([1, 2, 3], 1); // [2, 3]
 */
export const arraySplice: <T, List extends T[] = T[]>(
  list: List,
  start: number,
  deleteCount?: number,
  ...items: List[number][]
) => List[number][] = methodPonyfill(feature);
