import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { toRelativeEnd, toRelativeIndex } from '../../operations/conversion';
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
  const length = ValidateTypedArray(this, METHOD);
  const to = toRelativeIndex(target, length);
  const from = toRelativeIndex(start, length);
  const count = Math.min(toRelativeEnd(arguments[2], length) - from, length - to);
  // The steps for arrays would look for holes, and in Qt 5.9 `in` finds no element of a typed array.
  if (from < to) for (let offset = count - 1; offset >= 0; offset--) this[to + offset] = this[from + offset];
  else for (let offset = 0; offset < count; offset++) this[to + offset] = this[from + offset];
  return this;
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
