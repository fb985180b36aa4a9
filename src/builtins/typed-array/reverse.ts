import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { TypedList } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.reverse'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.reverse'],
};

const METHOD = 'TypedArray.prototype.reverse';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.reverse */
function reverse(this: AnyObject): unknown {
  for (let low = 0, high = ValidateTypedArray(this, METHOD) - 1; low < high; low++, high--) {
    const value = this[low];
    this[low] = this[high];
    this[high] = value;
  }

  return this;
}

export const feature = defineFeature(typedArrayPrototype, 'reverse', reverse);

/**
 * Reverses a typed array in place.
 * @example typedArrayReverse(new Uint8Array([1, 2, 3]))[0]; // 3
 */
export const typedArrayReverse: <List extends TypedList>(list: List) => List = methodPonyfill(feature);
