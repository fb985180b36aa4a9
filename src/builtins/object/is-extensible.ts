import { defineFeature, ponyfill } from '../../install/feature';
import { acceptsPrimitives } from '../../install/probes';
import { isTrueObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Object.isExtensible'],
  coreJs: ['es.object.is-extensible'],
  trial: 'locks',
};

const nativeIsExtensible = Object.isExtensible;

/** https://tc39.es/ecma262/#sec-object.isextensible */
function isExtensible(value: unknown): boolean {
  return isTrueObject(value) && nativeIsExtensible(value);
}

export const feature = defineFeature(() => Object, 'isExtensible', isExtensible, acceptsPrimitives);

/**
 * Tells whether an object can take new properties. A primitive cannot.
 * @example objectIsExtensible(7); // false
 */
export const objectIsExtensible: (value: unknown) => boolean = ponyfill(feature);
