import { defineFeature, ponyfill } from '../../install/feature';
import { installReflect } from '../../install/namespaces';
import { requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Reflect.getPrototypeOf'],
  coreJs: ['es.reflect.get-prototype-of'],
  changes: ['Reflect', 'Reflect.getPrototypeOf'],
};

/** https://tc39.es/ecma262/#sec-reflect.getprototypeof */
function getPrototypeOf(target: unknown): unknown {
  return Object.getPrototypeOf(requireObject(target, 'Reflect.getPrototypeOf', 'the target'));
}

export const feature = defineFeature(() => Reflect, 'getPrototypeOf', getPrototypeOf);

export const install = installReflect;

/**
 * Gives the prototype of an object.
 * @example reflectGetPrototypeOf([]) === Array.prototype; // true
 */
export const reflectGetPrototypeOf: (target: object) => object | null = ponyfill(feature);
