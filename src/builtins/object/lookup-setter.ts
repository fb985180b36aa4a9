import { throws } from '../../host/attempt';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToObject, ToPropertyKey } from '../../operations/conversion';
import { findDescriptor } from '../../operations/descriptors';
import type { About, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2017,
  names: ['Object.prototype.__lookupSetter__'],
  coreJs: ['es.object.lookup-setter'],
  trial: 'accessors',
};

/** https://tc39.es/ecma262/#sec-object.prototype.__lookupSetter__ */
function __lookupSetter__(this: unknown, key: unknown): unknown {
  return findDescriptor(ToObject(this, 'Object.prototype.__lookupSetter__'), ToPropertyKey(key))?.set;
}

// V8 before 6.2 uses the global object when the receiver is missing.
export const feature = defineFeature(
  () => Object.prototype,
  '__lookupSetter__',
  __lookupSetter__,
  (native) => throws(() => native.call(null, 'key'))
);

/**
 * Finds the setter of an own or inherited property.
 * @example typeof objectLookupSetter({ set a(value) {} }, 'a'); // 'function'
 */
export const objectLookupSetter: (object: object, key: PropertyKey) => ((value: Unchecked) => void) | undefined =
  methodPonyfill(feature);
