import { throws } from '../../host/attempt';
import { defineFeature, ponyfill } from '../../install/feature';
import { installReflect } from '../../install/namespaces';
import { requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Reflect.preventExtensions'],
  coreJs: ['es.reflect.prevent-extensions'],
  changes: ['Reflect', 'Reflect.preventExtensions'],
};

/** https://tc39.es/ecma262/#sec-reflect.preventextensions */
function preventExtensions(target: unknown): boolean {
  const object = requireObject(target, 'Reflect.preventExtensions', 'the target');
  return !throws(() => Object.preventExtensions(object));
}

export const feature = defineFeature(() => Reflect, 'preventExtensions', preventExtensions);

export const install = installReflect;

/**
 * Keeps an object from taking new properties.
 * @example reflectPreventExtensions({}); // true
 */
export const reflectPreventExtensions: (target: object) => boolean = ponyfill(feature);
