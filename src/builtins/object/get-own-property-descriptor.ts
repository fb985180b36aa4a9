import { defineFeature, ponyfill } from '../../install/feature';
import { acceptsPrimitives } from '../../install/probes';
import { ToObject } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Object.getOwnPropertyDescriptor'],
  coreJs: ['es.object.get-own-property-descriptor'],
  trial: 'objects',
};

const describe = Object.getOwnPropertyDescriptor;

/** https://tc39.es/ecma262/#sec-object.getownpropertydescriptor */
function getOwnPropertyDescriptor(object: unknown, key: PropertyKey): unknown {
  return describe(ToObject(object, 'Object.getOwnPropertyDescriptor'), key);
}

export const feature = defineFeature(
  () => Object,
  'getOwnPropertyDescriptor',
  getOwnPropertyDescriptor,
  acceptsPrimitives
);

/**
 * Describes one own property of an object or a primitive.
 * @example objectGetOwnPropertyDescriptor('ab', 'length')?.value; // 2
 */
export const objectGetOwnPropertyDescriptor: (object: unknown, key: PropertyKey) => PropertyDescriptor | undefined =
  ponyfill(feature);
