import { readSet } from './shared';
import { GetSetRecord, readsSetLikes, type SetBuilder } from '../../emulation/collections/set-operations';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { ReadableSet, SetLike, SetOf } from '../../types/collections';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2025,
  needs: ['set/constructor'],
  names: ['Set.prototype.symmetricDifference'],
  coreJs: ['es.set.symmetric-difference.v2'],
};

const METHOD = 'Set.prototype.symmetricDifference';

/** https://tc39.es/ecma262/#sec-set.prototype.symmetricdifference */
function symmetricDifference(this: unknown, other: unknown): unknown {
  const own = readSet(this, METHOD);
  const record = GetSetRecord(other, METHOD);
  let result!: SetBuilder;
  record.some(
    (value) => (own.has(value) ? result.remove(value) : result.add(value)),
    () => {
      result = own.copy();
    }
  );
  return result.set;
}

export const feature = defineFeature(() => Set.prototype, 'symmetricDifference', symmetricDifference, readsSetLikes);

/**
 * Makes a set of the values in just one of two.
 * @example setSymmetricDifference(new Set([1, 2]), new Set([2, 3])).size; // 2
 */
export const setSymmetricDifference: <T, U>(set: ReadableSet<T>, other: SetLike<U>) => SetOf<T | U> =
  methodPonyfill(feature);
