import { readSet } from './shared';
import { GetSetRecord, readsSetLikes } from '../../emulation/collections/set-operations';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { ReadableSet, SetLike } from '../../types/collections';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2025,
  needs: ['set/constructor'],
  names: ['Set.prototype.isDisjointFrom'],
  coreJs: ['es.set.is-disjoint-from.v2'],
};

const METHOD = 'Set.prototype.isDisjointFrom';

/** https://tc39.es/ecma262/#sec-set.prototype.isdisjointfrom */
function isDisjointFrom(this: unknown, other: unknown): boolean {
  const own = readSet(this, METHOD);
  const record = GetSetRecord(other, METHOD);
  return !(own.size() <= record.size ? own.some(record.has) : record.some(own.has));
}

export const feature = defineFeature(() => Set.prototype, 'isDisjointFrom', isDisjointFrom, readsSetLikes);

/**
 * Tells whether two sets have no value in common.
 * @example setIsDisjointFrom(new Set([1, 2]), new Set([2, 3])); // false
 */
export const setIsDisjointFrom: (set: ReadableSet<unknown>, other: SetLike<unknown>) => boolean =
  methodPonyfill(feature);
