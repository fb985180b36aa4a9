import { defineFeature, ponyfill } from '../../install/feature';
import { acceptsPrimitives } from '../../install/probes';
import { ToObject } from '../../operations/conversion';
import { ownVisibleNames } from '../../operations/objects';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Object.getOwnPropertyNames'],
  coreJs: ['es.object.get-own-property-names'],
  trial: 'objects',
};

/** https://tc39.es/ecma262/#sec-object.getownpropertynames */
function getOwnPropertyNames(object: unknown): string[] {
  return ownVisibleNames(ToObject(object, 'Object.getOwnPropertyNames'));
}

export const feature = defineFeature(() => Object, 'getOwnPropertyNames', getOwnPropertyNames, acceptsPrimitives);

/**
 * Lists all own names of an object or a primitive.
 * @example objectGetOwnPropertyNames({ a: 1 }); // ['a']
 */
export const objectGetOwnPropertyNames: (object: unknown) => string[] = ponyfill(feature);
