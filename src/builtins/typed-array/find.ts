import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { FindViaPredicate } from '../../operations/lists';
import type { TypedFind } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.find'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.find'],
};

const METHOD = 'TypedArray.prototype.find';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.find */
function find(this: AnyObject, predicate: unknown): unknown {
  return FindViaPredicate(this, ValidateTypedArray(this, METHOD), 1, predicate, arguments[1], METHOD, 'value');
}

export const feature = defineFeature(typedArrayPrototype, 'find', find);

/**
 * Finds the first element that passes a test.
 * @example typedArrayFind(new Uint8Array([1, 2, 3]), (n) => n > 1); // 2
 */
export const typedArrayFind: TypedFind<boolean> = methodPonyfill(feature);
