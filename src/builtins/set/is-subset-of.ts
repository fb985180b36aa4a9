import { readSet } from './shared';
import { GetSetRecord, readsSetLikes } from '../../emulation/collections/set-operations';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { ReadableSet, SetLike } from '../../types/collections';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2025,
  needs: ['set/constructor'],
  names: ['Set.prototype.isSubsetOf'],
  coreJs: ['es.set.is-subset-of.v2'],
};

const METHOD = 'Set.prototype.isSubsetOf';

/** https://tc39.es/ecma262/#sec-set.prototype.issubsetof */
function isSubsetOf(this: unknown, other: unknown): boolean {
  const own = readSet(this, METHOD);
  const record = GetSetRecord(other, METHOD);
  return own.size() <= record.size && !own.some((value) => !record.has(value));
}

export const feature = defineFeature(() => Set.prototype, 'isSubsetOf', isSubsetOf, readsSetLikes);

/**
 * Tells whether all values of a set are in another.
 * @example setIsSubsetOf(new Set([1, 2]), new Set([2, 3])); // false
 */
export const setIsSubsetOf: (set: ReadableSet<unknown>, other: SetLike<unknown>) => boolean = methodPonyfill(feature);
