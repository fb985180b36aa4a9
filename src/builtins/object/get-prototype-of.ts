import { getPrototypeOf as nativeGetPrototypeOf } from '../../host/natives';
import { defineFeature, ponyfill } from '../../install/feature';
import { acceptsPrimitives } from '../../install/probes';
import { ToObject } from '../../operations/conversion';
import type { About, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Object.getPrototypeOf'],
  coreJs: ['es.object.get-prototype-of'],
  trial: 'objects',
};

/** https://tc39.es/ecma262/#sec-object.getprototypeof */
function getPrototypeOf(object: unknown): unknown {
  return nativeGetPrototypeOf(ToObject(object, 'Object.getPrototypeOf'));
}

export const feature = defineFeature(() => Object, 'getPrototypeOf', getPrototypeOf, acceptsPrimitives);

/**
 * Gives the prototype of an object or a primitive.
 * @example objectGetPrototypeOf('a') === String.prototype; // true
 */
export const objectGetPrototypeOf: (object: unknown) => Unchecked = ponyfill(feature);
