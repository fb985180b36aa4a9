import { readSet } from './shared';
import { GetSetRecord, readsSetLikes } from '../../emulation/collections/set-operations';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { ReadableSet, SetLike } from '../../types/collections';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2025,
  needs: ['set/constructor'],
  names: ['Set.prototype.isSupersetOf'],
  coreJs: ['es.set.is-superset-of.v2'],
};

const METHOD = 'Set.prototype.isSupersetOf';

/** https://tc39.es/ecma262/#sec-set.prototype.issupersetof */
function isSupersetOf(this: unknown, other: unknown): boolean {
  const own = readSet(this, METHOD);
  const record = GetSetRecord(other, METHOD);
  return own.size() >= record.size && !record.some((value) => !own.has(value));
}

export const feature = defineFeature(() => Set.prototype, 'isSupersetOf', isSupersetOf, readsSetLikes);

/**
 * Tells whether a set has all values of another.
 * @example setIsSupersetOf(new Set([1, 2]), new Set([2, 3])); // false
 */
export const setIsSupersetOf: (set: ReadableSet<unknown>, other: SetLike<unknown>) => boolean = methodPonyfill(feature);
