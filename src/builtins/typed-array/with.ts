import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { TypedArrayCreateSameType } from '../../emulation/binary/species';
import { toElement, ValidateTypedArray } from '../../emulation/binary/views';
import { rangeError } from '../../host/errors';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { copyReplacing, toAbsoluteIndex } from '../../operations/lists';
import type { ElementOf, TypedList } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2023,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.with'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.with'],
  datedBy: {
    module: 'es.regexp.escape',
    reason: "The probe is stricter than core-js's, so a module of ES2025 stands in.",
  },
};

const METHOD = 'TypedArray.prototype.with';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.with */
function withElement(this: AnyObject, position: unknown, value: unknown): unknown {
  const length = ValidateTypedArray(this, METHOD);
  const index = toAbsoluteIndex(position, length);
  const element = toElement(this, value);
  if (index < 0 || index >= length) throw rangeError(METHOD, 'the index is out of range');
  return copyReplacing(TypedArrayCreateSameType(this, length), this, length, index, element);
}

export const feature = defineFeature(typedArrayPrototype, 'with', withElement, (native) => {
  // V8 before 12.6 converts the value before the index.
  let last = 0;
  native.call(new Int8Array(2), { valueOf: () => (last = 0) }, { valueOf: () => (last = 1) });
  return last;
});

/**
 * Makes a copy of a typed array with one element replaced.
 * @example typedArrayWith(new Uint8Array([1, 2, 3]), -1, 7)[2]; // 7
 */
export const typedArrayWith: <List extends TypedList>(list: List, index: number, value: ElementOf<List>) => List =
  methodPonyfill(feature);
