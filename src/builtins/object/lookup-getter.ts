import { throws } from '../../host/attempt';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToObject, ToPropertyKey } from '../../operations/conversion';
import { findDescriptor } from '../../operations/descriptors';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2017,
  names: ['Object.prototype.__lookupGetter__'],
  coreJs: ['es.object.lookup-getter'],
  trial: 'accessors',
};

/** https://tc39.es/ecma262/#sec-object.prototype.__lookupGetter__ */
function __lookupGetter__(this: unknown, key: unknown): unknown {
  return findDescriptor(ToObject(this, 'Object.prototype.__lookupGetter__'), ToPropertyKey(key))?.get;
}

// V8 before 6.2 uses the global object when the receiver is missing.
export const feature = defineFeature(
  () => Object.prototype,
  '__lookupGetter__',
  __lookupGetter__,
  (native) => throws(() => native.call(null, 'key'))
);

/**
 * Finds the getter of an own or inherited property.
 * @example objectLookupGetter({ get a() { return 1; } }, 'a')(); // 1
 */
export const objectLookupGetter: (object: object, key: PropertyKey) => (() => unknown) | undefined =
  methodPonyfill(feature);
