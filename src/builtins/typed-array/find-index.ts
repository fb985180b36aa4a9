import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { FindViaPredicate } from '../../operations/lists';
import type { TypedVisit } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.findIndex'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.find-index'],
};

const METHOD = 'TypedArray.prototype.findIndex';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.findindex */
function findIndex(this: AnyObject, predicate: unknown): unknown {
  return FindViaPredicate(this, ValidateTypedArray(this, METHOD), 1, predicate, arguments[1], METHOD, 'index');
}

export const feature = defineFeature(typedArrayPrototype, 'findIndex', findIndex);

/**
 * Finds the index of the first element that passes a test.
 * @example typedArrayFindIndex(new Uint8Array([1, 2, 3]), (n) => n > 1); // 1
 */
export const typedArrayFindIndex: TypedVisit<number, boolean> = methodPonyfill(feature);
