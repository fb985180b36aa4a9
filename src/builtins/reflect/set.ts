import { defineProperty } from '../../host/natives';
import { defineFeature, ponyfill } from '../../install/feature';
import { installReflect } from '../../install/namespaces';
import { ToPropertyKey } from '../../operations/conversion';
import { findDescriptor, isAccessor, tryDefine } from '../../operations/descriptors';
import { isTrueObject, requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Reflect.set'],
  coreJs: ['es.reflect.set'],
  changes: ['Reflect', 'Reflect.set'],
  trial: 'reflection',
};

/** https://tc39.es/ecma262/#sec-reflect.set */
function set(target: unknown, propertyKey: unknown, value: unknown): boolean {
  const object = requireObject(target, 'Reflect.set', 'the target');
  const key = ToPropertyKey(propertyKey);
  const receiver = arguments.length > 3 ? arguments[3] : object;
  const found = findDescriptor(object, key);
  if (found && isAccessor(found)) {
    found.set?.call(receiver, value);
    return !!found.set;
  }
  if ((found && !found.writable) || !isTrueObject(receiver)) return false;
  const own = Object.getOwnPropertyDescriptor(receiver, key);
  return (
    (!own || !!own.writable) &&
    tryDefine(receiver, key, own ? { value } : { value, writable: true, enumerable: true, configurable: true })
  );
}

// Duktape throws if it is given a receiver, and Edge 17 overwrites a receiver's read-only property.
export const feature = defineFeature(
  () => Reflect,
  'set',
  set,
  (native) => !native({}, 'key', 1, defineProperty({}, 'key', { configurable: true }))
);

export const install = installReflect;

/**
 * Writes a property, on `receiver` if there is one, and tells whether that worked.
 * @example reflectSet(Object.freeze({}), 'a', 1); // false
 */
export const reflectSet: <T extends object, Key extends PropertyKey>(
  target: T,
  key: Key,
  value: Key extends keyof T ? T[Key] : unknown,
  receiver?: unknown
) => boolean = ponyfill(feature);
