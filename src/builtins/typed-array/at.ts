import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { elementAt } from '../../operations/lists';
import type { ElementOf, TypedList } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2022,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.at'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.at'],
};

const METHOD = 'TypedArray.prototype.at';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.at */
function at(this: AnyObject, index: unknown): unknown {
  return elementAt(this, ValidateTypedArray(this, METHOD), index);
}

export const feature = defineFeature(typedArrayPrototype, 'at', at);

/**
 * Reads an element, counting from the end if `index` is negative.
 * @example typedArrayAt(new Uint8Array([1, 2, 3]), -1); // 3
 */
export const typedArrayAt: <List extends TypedList>(list: List, index: number) => ElementOf<List> | undefined =
  methodPonyfill(feature);
