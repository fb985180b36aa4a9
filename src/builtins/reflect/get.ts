import { defineFeature, ponyfill } from '../../install/feature';
import { installReflect } from '../../install/namespaces';
import { ToPropertyKey } from '../../operations/conversion';
import { findDescriptor } from '../../operations/descriptors';
import { requireObject } from '../../operations/testing';
import type { About, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Reflect.get'],
  coreJs: ['es.reflect.get'],
  changes: ['Reflect', 'Reflect.get'],
};

/** https://tc39.es/ecma262/#sec-reflect.get */
function get(target: unknown, propertyKey: unknown): unknown {
  const object = requireObject(target, 'Reflect.get', 'the target');
  const key = ToPropertyKey(propertyKey);
  const getter = arguments.length > 2 && findDescriptor(object, key)?.get;
  return getter ? getter.call(arguments[2]) : object[key];
}

// Duktape throws if it is given a receiver.
export const feature = defineFeature(
  () => Reflect,
  'get',
  get,
  (native) => native({ key: true }, 'key', {})
);

export const install = installReflect;

/**
 * Reads a property, calling any getter on `receiver`.
 * @example reflectGet({ a: 1 }, 'a'); // 1
 */
export const reflectGet: <T extends object, Key extends PropertyKey>(
  target: T,
  key: Key,
  receiver?: unknown
) => Key extends keyof T ? T[Key] : Unchecked = ponyfill(feature);
