import { readSet } from './shared';
import { GetSetRecord, readsSetLikes, type SetBuilder } from '../../emulation/collections/set-operations';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { ReadableSet, SetLike, SetOf } from '../../types/collections';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2025,
  needs: ['set/constructor'],
  names: ['Set.prototype.union'],
  coreJs: ['es.set.union.v2'],
};

const METHOD = 'Set.prototype.union';

/** https://tc39.es/ecma262/#sec-set.prototype.union */
function union(this: unknown, other: unknown): unknown {
  const own = readSet(this, METHOD);
  const record = GetSetRecord(other, METHOD);
  let result!: SetBuilder;
  record.some(
    (value) => result.add(value),
    () => {
      result = own.copy();
    }
  );
  return result.set;
}

export const feature = defineFeature(() => Set.prototype, 'union', union, readsSetLikes);

/**
 * Makes a set of the values in either of two.
 * @example setUnion(new Set([1, 2]), new Set([2, 3])).size; // 3
 */
export const setUnion: <T, U>(set: ReadableSet<T>, other: SetLike<U>) => SetOf<T | U> = methodPonyfill(feature);
