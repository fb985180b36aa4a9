import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { findsPositiveZero } from '../../install/probes';
import { toAbsoluteIndex } from '../../operations/lists';
import type { TypedSearch } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.lastIndexOf'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.last-index-of'],
};

const METHOD = 'TypedArray.prototype.lastIndexOf';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.lastindexof */
function lastIndexOf(this: AnyObject, element: unknown): number {
  const length = ValidateTypedArray(this, METHOD);
  const start = length && arguments.length > 1 ? toAbsoluteIndex(arguments[1], length) : length;
  for (let index = Math.min(start, length - 1); index >= 0; index--) if (this[index] === element) return index;
  return -1;
}

export const feature = defineFeature(typedArrayPrototype, 'lastIndexOf', lastIndexOf, findsPositiveZero);

/**
 * Finds the last index of an element.
 * @example typedArrayLastIndexOf(new Uint8Array([1, 2, 3]), 2); // 1
 */
export const typedArrayLastIndexOf: TypedSearch<number> = methodPonyfill(feature);
