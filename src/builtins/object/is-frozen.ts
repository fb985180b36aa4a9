import { defineFeature, ponyfill } from '../../install/feature';
import { acceptsPrimitives } from '../../install/probes';
import { isTrueObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Object.isFrozen'],
  coreJs: ['es.object.is-frozen'],
  trial: 'locks',
};

const nativeIsFrozen = Object.isFrozen;

/** https://tc39.es/ecma262/#sec-object.isfrozen */
function isFrozen(value: unknown): boolean {
  return !isTrueObject(value) || nativeIsFrozen(value);
}

export const feature = defineFeature(() => Object, 'isFrozen', isFrozen, acceptsPrimitives);

/**
 * Tells whether an object is frozen. A primitive is.
 * @example objectIsFrozen(7); // true
 */
export const objectIsFrozen: (value: unknown) => boolean = ponyfill(feature);
