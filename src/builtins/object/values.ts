import { defineFeature, ponyfill } from '../../install/feature';
import { EnumerableOwnProperties, toKeyedObject } from '../../operations/objects';
import type { About, Unchecked } from '../../types/internal';

export const about: About = { edition: 2017, names: ['Object.values'], coreJs: ['es.object.values'] };

/** https://tc39.es/ecma262/#sec-object.values */
function values(object: unknown): unknown[] {
  return EnumerableOwnProperties(toKeyedObject(object, 'Object.values'), false);
}

export const feature = defineFeature(
  () => Object,
  'values',
  values,
  (native) => native('a')[0] === 'a'
);

/**
 * Lists the values of an object's own enumerable properties.
 * @example objectValues({ a: 1 }); // [1]
 */
export const objectValues: {
  <T>(object: Record<string, T> | ArrayLike<T>): T[];
  (object: NonNullable<unknown>): Unchecked[];
} = ponyfill(feature);
