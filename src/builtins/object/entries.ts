import { defineFeature, ponyfill } from '../../install/feature';
import { EnumerableOwnProperties, toKeyedObject } from '../../operations/objects';
import type { About, Unchecked } from '../../types/internal';

export const about: About = { edition: 2017, names: ['Object.entries'], coreJs: ['es.object.entries'] };

/** https://tc39.es/ecma262/#sec-object.entries */
function entries(object: unknown): unknown[] {
  return EnumerableOwnProperties(toKeyedObject(object, 'Object.entries'), true);
}

export const feature = defineFeature(
  () => Object,
  'entries',
  entries,
  (native) => native('a')[0][1] === 'a'
);

/**
 * Lists the own enumerable properties of an object as pairs.
 * @example objectEntries({ a: 1 }); // [['a', 1]]
 */
export const objectEntries: {
  <T>(object: Record<string, T> | ArrayLike<T>): [string, T][];
  (object: NonNullable<unknown>): [string, Unchecked][];
} = ponyfill(feature);
