import { NativeObject } from '../../host/natives';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToObject } from '../../operations/conversion';
import { CreateDataPropertyOrThrow, OwnPropertyKeys } from '../../operations/objects';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2017,
  names: ['Object.getOwnPropertyDescriptors'],
  coreJs: ['es.object.get-own-property-descriptors'],
};

/** https://tc39.es/ecma262/#sec-object.getownpropertydescriptors */
function getOwnPropertyDescriptors(value: unknown): object {
  const object = ToObject(value, 'Object.getOwnPropertyDescriptors');
  const descriptors = {};
  for (const key of OwnPropertyKeys(object)) {
    const descriptor = NativeObject.getOwnPropertyDescriptor(object, key);
    if (descriptor) CreateDataPropertyOrThrow(descriptors, key, descriptor);
  }
  return descriptors;
}

export const feature = defineFeature(() => Object, 'getOwnPropertyDescriptors', getOwnPropertyDescriptors);

/**
 * Describes every own property of an object.
 * @example objectGetOwnPropertyDescriptors({ a: 1 }).a.writable; // true
 */
export const objectGetOwnPropertyDescriptors: <T>(
  object: T
) => { [Key in keyof T]: TypedPropertyDescriptor<T[Key]> } & Record<string, PropertyDescriptor> = ponyfill(feature);
