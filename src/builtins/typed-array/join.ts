import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { joinElements } from '../../emulation/binary/methods';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToString } from '../../operations/conversion';
import type { TypedList } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.join'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.join'],
};

const METHOD = 'TypedArray.prototype.join';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.join */
function join(this: AnyObject, separator: unknown): string {
  return joinElements(
    this,
    ValidateTypedArray(this, METHOD),
    separator === undefined ? ',' : ToString(separator),
    String
  );
}

export const feature = defineFeature(typedArrayPrototype, 'join', join);

/**
 * Writes the elements of a typed array, with a separator between.
 * @example typedArrayJoin(new Uint8Array([1, 2, 3]), '-'); // '1-2-3'
 */
export const typedArrayJoin: (list: TypedList, separator?: string) => string = methodPonyfill(feature);
