import { defineFeature, ponyfill } from '../../install/feature';
import { installReflect } from '../../install/namespaces';
import { requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Reflect.isExtensible'],
  coreJs: ['es.reflect.is-extensible'],
  changes: ['Reflect', 'Reflect.isExtensible'],
};

/** https://tc39.es/ecma262/#sec-reflect.isextensible */
function isExtensible(target: unknown): boolean {
  return Object.isExtensible(requireObject(target, 'Reflect.isExtensible', 'the target'));
}

export const feature = defineFeature(() => Reflect, 'isExtensible', isExtensible);

export const install = installReflect;

/**
 * Tells whether an object can take new properties.
 * @example reflectIsExtensible({}); // true
 */
export const reflectIsExtensible: (target: object) => boolean = ponyfill(feature);
