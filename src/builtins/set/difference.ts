import { readSet } from './shared';
import { GetSetRecord, readsSetLikes } from '../../emulation/collections/set-operations';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { ReadableSet, SetLike, SetOf } from '../../types/collections';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2025,
  needs: ['set/constructor'],
  names: ['Set.prototype.difference'],
  coreJs: ['es.set.difference.v2'],
};

const METHOD = 'Set.prototype.difference';

/** https://tc39.es/ecma262/#sec-set.prototype.difference */
function difference(this: unknown, other: unknown): unknown {
  const own = readSet(this, METHOD);
  const record = GetSetRecord(other, METHOD);
  const result = own.copy();
  // This iterates over a second copy, because Qt's iterators skip an element after each deletion.
  if (own.size() <= record.size)
    readSet(own.copy().set, METHOD).some((value) => record.has(value) && result.remove(value));
  else record.some(result.remove);
  return result.set;
}

export const feature = defineFeature(() => Set.prototype, 'difference', difference, readsSetLikes);

/**
 * Makes a set of the values in one and not in another.
 * @example setDifference(new Set([1, 2]), new Set([2, 3])).has(1); // true
 */
export const setDifference: <T, U>(set: ReadableSet<T>, other: SetLike<U>) => SetOf<T> = methodPonyfill(feature);
