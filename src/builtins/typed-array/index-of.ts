import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { findsPositiveZero } from '../../install/probes';
import { toRelativeIndex } from '../../operations/conversion';
import type { TypedSearch } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.indexOf'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.index-of'],
};

const METHOD = 'TypedArray.prototype.indexOf';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.indexof */
function indexOf(this: AnyObject, element: unknown): number {
  const length = ValidateTypedArray(this, METHOD);
  for (let index = length && toRelativeIndex(arguments[1], length); index < length; index++)
    if (this[index] === element) return index;
  return -1;
}

export const feature = defineFeature(typedArrayPrototype, 'indexOf', indexOf, findsPositiveZero);

/**
 * Finds the first index of an element.
 * @example typedArrayIndexOf(new Uint8Array([1, 2, 3]), 2); // 1
 */
export const typedArrayIndexOf: TypedSearch<number> = methodPonyfill(feature);
