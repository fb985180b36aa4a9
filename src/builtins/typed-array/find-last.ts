import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { FindViaPredicate } from '../../operations/lists';
import type { TypedFind } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2023,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.findLast'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.find-last'],
};

const METHOD = 'TypedArray.prototype.findLast';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.findlast */
function findLast(this: AnyObject, predicate: unknown): unknown {
  return FindViaPredicate(this, ValidateTypedArray(this, METHOD), -1, predicate, arguments[1], METHOD, 'value');
}

export const feature = defineFeature(typedArrayPrototype, 'findLast', findLast);

/**
 * Finds the last element that passes a test.
 * @example typedArrayFindLast(new Uint8Array([1, 2, 3]), (n) => n > 1); // 3
 */
export const typedArrayFindLast: TypedFind = methodPonyfill(feature);
