import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { joinElements } from '../../emulation/binary/methods';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature } from '../../install/feature';
import { installValue } from '../../install/install';
import type { TypedList } from '../../types/arrays';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/join'],
  names: ['TypedArray.prototype.toString'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.to-string'],
  changes: ['TypedArray.prototype.toString'],
};

/**
 * The same function object as Array.prototype.toString.
 * https://tc39.es/ecma262/#sec-%typedarray%.prototype.tostring
 */
export const feature = defineFeature(
  typedArrayPrototype,
  'toString',
  Array.prototype.toString,
  (found) => found === Array.prototype.toString
);

export const install = installValue;

/**
 * Writes the elements of a typed array, with commas between.
 * @example typedArrayToString(new Uint8Array(2)); // '0,0'
 */
export function typedArrayToString(list: TypedList): string {
  return joinElements(list, ValidateTypedArray(list, 'TypedArray.prototype.toString'), ',', String);
}
