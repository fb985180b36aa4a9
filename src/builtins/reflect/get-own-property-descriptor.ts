import { defineFeature, ponyfill } from '../../install/feature';
import { installReflect } from '../../install/namespaces';
import { acceptsSymbols } from '../../install/probes';
import { ToPropertyKey } from '../../operations/conversion';
import { requireObject } from '../../operations/testing';
import type { About, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Reflect.getOwnPropertyDescriptor'],
  coreJs: ['es.reflect.get-own-property-descriptor'],
  changes: ['Reflect', 'Reflect.getOwnPropertyDescriptor'],
  trial: 'reflection',
};

/** https://tc39.es/ecma262/#sec-reflect.getownpropertydescriptor */
function getOwnPropertyDescriptor(target: unknown, key: unknown): unknown {
  return Object.getOwnPropertyDescriptor(
    requireObject(target, 'Reflect.getOwnPropertyDescriptor', 'the target'),
    ToPropertyKey(key)
  );
}

export const feature = defineFeature(
  () => Reflect,
  'getOwnPropertyDescriptor',
  getOwnPropertyDescriptor,
  acceptsSymbols
);

export const install = installReflect;

/**
 * Describes one own property of an object.
 * @example reflectGetOwnPropertyDescriptor({ a: 1 }, 'a')?.value; // 1
 */
export const reflectGetOwnPropertyDescriptor: <T extends object, Key extends PropertyKey>(
  target: T,
  key: Key
) => TypedPropertyDescriptor<Key extends keyof T ? T[Key] : Unchecked> | undefined = ponyfill(feature);
