import { defineFeature, ponyfill } from '../../install/feature';
import { installReflect } from '../../install/namespaces';
import { requirePrototype, trySetPrototype } from '../../operations/descriptors';
import { requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Reflect.setPrototypeOf'],
  coreJs: ['es.reflect.set-prototype-of'],
  changes: ['Reflect', 'Reflect.setPrototypeOf'],
  trial: 'reflection',
};

const METHOD = 'Reflect.setPrototypeOf';

/** https://tc39.es/ecma262/#sec-reflect.setprototypeof */
function setPrototypeOf(target: unknown, prototype: unknown): boolean {
  return trySetPrototype(requireObject(target, METHOD, 'the target'), requirePrototype(prototype, METHOD));
}

// Duktape throws where it should return false.
export const feature = defineFeature(
  () => Reflect,
  'setPrototypeOf',
  setPrototypeOf,
  (native) => !native(Object.freeze({}), null)
);

export const install = installReflect;

/**
 * Changes the prototype of an object, and tells whether that worked.
 * @example reflectSetPrototypeOf(Object.freeze({}), null); // false
 */
export const reflectSetPrototypeOf: (target: object, prototype: object | null) => boolean = ponyfill(feature);
