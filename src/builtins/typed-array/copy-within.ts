import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { copyRange } from '../../operations/lists';
import type { TypedList } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.copyWithin'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.copy-within'],
};

const METHOD = 'TypedArray.prototype.copyWithin';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.copywithin */
function copyWithin(this: AnyObject, target: unknown, start: unknown): unknown {
  return copyRange(this, ValidateTypedArray(this, METHOD), target, start, arguments[2]);
}

export const feature = defineFeature(typedArrayPrototype, 'copyWithin', copyWithin);

/**
 * Copies part of a typed array to another place in it.
 * @example typedArrayCopyWithin(new Uint8Array([1, 2, 3]), 0, 2)[0]; // 3
 */
export const typedArrayCopyWithin: <List extends TypedList>(
  list: List,
  target: number,
  start: number,
  end?: number
) => List = methodPonyfill(feature);
