import { isArray } from '../../host/natives';
import { defineFeature, staticPonyfill } from '../../install/feature';
import { CreateDataPropertyOrThrow } from '../../operations/objects';
import { IsConstructor } from '../../operations/testing';
import type { About, Unchecked } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Array.of'], coreJs: ['es.array.of'], trial: 'arrayMakers' };

/** https://tc39.es/ecma262/#sec-array.of */
function of(this: Unchecked): unknown {
  const { length } = arguments;
  const result = new (IsConstructor(this) ? this : Array)(length);
  for (let index = 0; index < length; index++) CreateDataPropertyOrThrow(result, index, arguments[index]);
  result.length = length;
  return result;
}

// WebKit's first version, before Safari 9, ignores the receiver.
export const feature = defineFeature(
  () => Array,
  'of',
  of,
  (native) => !isArray(native.call(Object))
);

/**
 * Makes an array of its arguments.
 * @example arrayOf(7); // [7]
 */
export const arrayOf: <T>(...items: T[]) => T[] = staticPonyfill(feature, Array);
