import { defineFeature, ponyfill } from '../../install/feature';
import { installReflect } from '../../install/namespaces';
import { acceptsSymbols } from '../../install/probes';
import { ToPropertyKey } from '../../operations/conversion';
import { requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Reflect.deleteProperty'],
  coreJs: ['es.reflect.delete-property'],
  changes: ['Reflect', 'Reflect.deleteProperty'],
  trial: 'reflection',
};

/** https://tc39.es/ecma262/#sec-reflect.deleteproperty */
function deleteProperty(target: unknown, propertyKey: unknown): boolean {
  const object = requireObject(target, 'Reflect.deleteProperty', 'the target');
  const key = ToPropertyKey(propertyKey);
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  return (!descriptor || !!descriptor.configurable) && delete object[key];
}

export const feature = defineFeature(() => Reflect, 'deleteProperty', deleteProperty, acceptsSymbols);

export const install = installReflect;

/**
 * Deletes a property, and tells whether that worked.
 * @example reflectDeleteProperty([], 'length'); // false
 */
export const reflectDeleteProperty: (target: object, key: PropertyKey) => boolean = ponyfill(feature);
