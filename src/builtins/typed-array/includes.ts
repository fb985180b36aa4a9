import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { includesElement } from '../../operations/lists';
import type { TypedSearch } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2016,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.includes'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.includes'],
};

const METHOD = 'TypedArray.prototype.includes';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.includes */
function includes(this: AnyObject, element: unknown): boolean {
  return includesElement(this, ValidateTypedArray(this, METHOD), element, arguments[1]);
}

export const feature = defineFeature(typedArrayPrototype, 'includes', includes);

/**
 * Tells whether a typed array has an element, `NaN` included.
 * @example typedArrayIncludes(new Uint8Array([1, 2, 3]), 2); // true
 */
export const typedArrayIncludes: TypedSearch<boolean> = methodPonyfill(feature);
