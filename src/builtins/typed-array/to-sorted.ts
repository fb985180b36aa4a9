import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { sortElements } from '../../emulation/binary/methods';
import { TypedArrayCreateSameType } from '../../emulation/binary/species';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { ASSUME_RECENT_LISTS } from '../../host/assumptions';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { copyInto } from '../../operations/lists';
import { checkComparator } from '../../operations/sorting';
import type { TypedSort } from '../../types/arrays';
import type { About, AnyObject, Callable } from '../../types/internal';

export const about: About = {
  edition: 2023,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.toSorted'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.to-sorted'],
};

const METHOD = 'TypedArray.prototype.toSorted';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.tosorted */
function toSorted(this: AnyObject, compare: Callable | undefined): unknown {
  checkComparator(compare, METHOD);
  const length = ValidateTypedArray(this, METHOD);
  if (ASSUME_RECENT_LISTS) return copyInto(TypedArrayCreateSameType(this, length), this, length).sort(compare);
  return sortElements(TypedArrayCreateSameType(this, length), this, length, compare);
}

export const feature = defineFeature(typedArrayPrototype, 'toSorted', toSorted);

/**
 * Makes a sorted copy of a typed array.
 * @example typedArrayToSorted(new Uint8Array([10, 9]))[0]; // 9
 */
export const typedArrayToSorted: TypedSort = methodPonyfill(feature);
