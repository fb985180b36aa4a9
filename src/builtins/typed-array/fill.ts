import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { toElement, ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { fillRange } from '../../operations/lists';
import type { ElementOf, TypedList } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.fill'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.fill'],
};

const METHOD = 'TypedArray.prototype.fill';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.fill */
function fill(this: AnyObject, value: unknown): unknown {
  const length = ValidateTypedArray(this, METHOD);
  return fillRange(this, length, toElement(this, value), arguments[1], arguments[2]);
}

// V8 before 5.9 converts the value for each element.
export const feature = defineFeature(typedArrayPrototype, 'fill', fill, (native) => {
  let conversions = 0;
  native.call(new Int8Array(2), { valueOf: () => conversions++ });
  return conversions === 1;
});

/**
 * Sets a range of a typed array to one value.
 * @example typedArrayFill(new Uint8Array([1, 2, 3]), 7)[2]; // 7
 */
export const typedArrayFill: <List extends TypedList>(
  list: List,
  value: ElementOf<List>,
  start?: number,
  end?: number
) => List = methodPonyfill(feature);
