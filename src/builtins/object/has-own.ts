import { defineFeature, ponyfill } from '../../install/feature';
import { ToObject, ToPropertyKey } from '../../operations/conversion';
import { HasOwnProperty } from '../../operations/objects';
import type { About } from '../../types/internal';

export const about: About = { edition: 2022, names: ['Object.hasOwn'], coreJs: ['es.object.has-own'] };

/** https://tc39.es/ecma262/#sec-object.hasown */
function hasOwn(object: unknown, key: unknown): boolean {
  return HasOwnProperty(ToObject(object, 'Object.hasOwn'), ToPropertyKey(key));
}

export const feature = defineFeature(() => Object, 'hasOwn', hasOwn);

/**
 * Tells whether an object has a property of its own.
 * @example objectHasOwn({ a: 1 }, 'toString'); // false
 */
export const objectHasOwn: (object: object, key: PropertyKey) => boolean = ponyfill(feature);
