import { ITERATOR } from '../../host/symbols';
import { defineFeature, ponyfill } from '../../install/feature';
import { installReflect } from '../../install/namespaces';
import { ToPropertyKey } from '../../operations/conversion';
import { ToPropertyDescriptor, tryDefine } from '../../operations/descriptors';
import { requireObject } from '../../operations/testing';
import type { About, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Reflect.defineProperty'],
  coreJs: ['es.reflect.define-property'],
  changes: ['Reflect', 'Reflect.defineProperty'],
};

const METHOD = 'Reflect.defineProperty';

/** https://tc39.es/ecma262/#sec-reflect.defineproperty */
function defineProperty(target: unknown, key: unknown, attributes: unknown): boolean {
  return tryDefine(
    requireObject(target, METHOD, 'the target'),
    ToPropertyKey(key),
    ToPropertyDescriptor(attributes, METHOD)
  );
}

// Edge 12 throws where it should return false, and Duktape throws on a symbol key.
export const feature = defineFeature(
  () => Reflect,
  'defineProperty',
  defineProperty,
  (native) => !native(Object.freeze({}), 'key', {}) && native({}, ITERATOR, {})
);

export const install = installReflect;

/**
 * Defines a property, and tells whether that worked.
 * @example reflectDefineProperty(Object.freeze({}), 'a', { value: 1 }); // false
 */
export const reflectDefineProperty: (
  target: object,
  key: PropertyKey,
  attributes: PropertyDescriptor & ThisType<Unchecked>
) => boolean = ponyfill(feature);
