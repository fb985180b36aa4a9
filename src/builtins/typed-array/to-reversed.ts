import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { TypedArrayCreateSameType } from '../../emulation/binary/species';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { copyReversed } from '../../operations/lists';
import type { TypedList } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2023,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.toReversed'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.to-reversed'],
};

const METHOD = 'TypedArray.prototype.toReversed';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.toreversed */
function toReversed(this: AnyObject): unknown {
  const length = ValidateTypedArray(this, METHOD);
  return copyReversed(TypedArrayCreateSameType(this, length), this, length);
}

export const feature = defineFeature(typedArrayPrototype, 'toReversed', toReversed);

/**
 * Makes a reversed copy of a typed array.
 * @example typedArrayToReversed(new Uint8Array([1, 2, 3]))[0]; // 3
 */
export const typedArrayToReversed: <List extends TypedList>(list: List) => List = methodPonyfill(feature);
