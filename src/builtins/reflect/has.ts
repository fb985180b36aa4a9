import { defineFeature, ponyfill } from '../../install/feature';
import { installReflect } from '../../install/namespaces';
import { acceptsSymbols } from '../../install/probes';
import { ToPropertyKey } from '../../operations/conversion';
import { findDescriptor } from '../../operations/descriptors';
import { IsObject, requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Reflect.has'],
  coreJs: ['es.reflect.has'],
  changes: ['Reflect', 'Reflect.has'],
  trial: 'reflection',
};

/** https://tc39.es/ecma262/#sec-reflect.has */
function has(target: unknown, propertyKey: unknown): boolean {
  const object = requireObject(target, 'Reflect.has', 'the target');
  const key = ToPropertyKey(propertyKey);
  // `in` would find the setter that guards an emulated symbol.
  return IsObject(key) ? !!findDescriptor(object, key) : key in object;
}

export const feature = defineFeature(() => Reflect, 'has', has, acceptsSymbols);

export const install = installReflect;

/**
 * Tells whether an object has or inherits a property.
 * @example reflectHas({}, 'toString'); // true
 */
export const reflectHas: (target: object, key: PropertyKey) => boolean = ponyfill(feature);
