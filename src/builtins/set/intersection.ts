import { readSet } from './shared';
import { GetSetRecord, readsSetLikes } from '../../emulation/collections/set-operations';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { ReadableSet, SetLike, SetOf } from '../../types/collections';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2025,
  needs: ['set/constructor'],
  names: ['Set.prototype.intersection'],
  coreJs: ['es.set.intersection.v2'],
};

const METHOD = 'Set.prototype.intersection';

/** https://tc39.es/ecma262/#sec-set.prototype.intersection */
function intersection(this: unknown, other: unknown): unknown {
  const own = readSet(this, METHOD);
  const record = GetSetRecord(other, METHOD);
  const result = own.empty();
  if (own.size() <= record.size) own.some((value) => record.has(value) && result.add(value));
  else record.some((value) => own.has(value) && result.add(value));
  return result.set;
}

export const feature = defineFeature(() => Set.prototype, 'intersection', intersection, readsSetLikes);

/**
 * Makes a set of the values in both of two.
 * @example setIntersection(new Set([1, 2]), new Set([2, 3])).size; // 1
 */
export const setIntersection: <T, U>(set: ReadableSet<T>, other: SetLike<U>) => SetOf<T & U> = methodPonyfill(feature);
