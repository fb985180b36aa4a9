import { defineFeature, ponyfill } from '../../install/feature';
import { acceptsPrimitives } from '../../install/probes';
import { isTrueObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Object.isSealed'],
  coreJs: ['es.object.is-sealed'],
  trial: 'locks',
};

const nativeIsSealed = Object.isSealed;

/** https://tc39.es/ecma262/#sec-object.issealed */
function isSealed(value: unknown): boolean {
  return !isTrueObject(value) || nativeIsSealed(value);
}

export const feature = defineFeature(() => Object, 'isSealed', isSealed, acceptsPrimitives);

/**
 * Tells whether an object is sealed. A primitive is.
 * @example objectIsSealed(7); // true
 */
export const objectIsSealed: (value: unknown) => boolean = ponyfill(feature);
