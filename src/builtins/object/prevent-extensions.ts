import { defineFeature, ponyfill } from '../../install/feature';
import { acceptsPrimitives } from '../../install/probes';
import { isTrueObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Object.preventExtensions'],
  coreJs: ['es.object.prevent-extensions'],
  trial: 'locks',
};

const nativePreventExtensions = Object.preventExtensions;

/** https://tc39.es/ecma262/#sec-object.preventextensions */
function preventExtensions(value: unknown): unknown {
  return isTrueObject(value) ? nativePreventExtensions(value) : value;
}

export const feature = defineFeature(() => Object, 'preventExtensions', preventExtensions, acceptsPrimitives);

/**
 * Keeps an object from taking new properties, and returns a primitive as it is.
 * @example objectPreventExtensions(7); // 7
 */
export const objectPreventExtensions: <T>(value: T) => T = ponyfill(feature);
