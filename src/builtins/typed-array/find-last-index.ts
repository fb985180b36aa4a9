import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { FindViaPredicate } from '../../operations/lists';
import type { TypedVisit } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2023,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.findLastIndex'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.find-last-index'],
};

const METHOD = 'TypedArray.prototype.findLastIndex';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.findlastindex */
function findLastIndex(this: AnyObject, predicate: unknown): unknown {
  return FindViaPredicate(this, ValidateTypedArray(this, METHOD), -1, predicate, arguments[1], METHOD, 'index');
}

export const feature = defineFeature(typedArrayPrototype, 'findLastIndex', findLastIndex);

/**
 * Finds the index of the last element that passes a test.
 * @example typedArrayFindLastIndex(new Uint8Array([1, 2, 3]), (n) => n > 1); // 2
 */
export const typedArrayFindLastIndex: TypedVisit<number> = methodPonyfill(feature);
