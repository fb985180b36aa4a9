import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { sortElements } from '../../emulation/binary/methods';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { throws } from '../../host/attempt';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { sortsStably } from '../../install/probes';
import { checkComparator } from '../../operations/sorting';
import type { TypedSort } from '../../types/arrays';
import type { About, AnyObject, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.sort'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.sort'],
};

const METHOD = 'TypedArray.prototype.sort';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.sort */
function sort(this: AnyObject, compare: Callable | undefined): unknown {
  checkComparator(compare, METHOD);
  return sortElements(this, this, ValidateTypedArray(this, METHOD), compare);
}

// V8 before 7.4 is unstable, and Hermes does not put NaN last.
export const feature = defineFeature(
  typedArrayPrototype,
  'sort',
  sort,
  (native) =>
    throws(() => native.call(new Int8Array(0), null)) &&
    sortsStably(native, new Int8Array(24), 24) &&
    1 / native.call(new Float64Array([NaN, 0, -0]))[0] < 0
);

/**
 * Sorts a typed array in place, keeping equal elements in order.
 * @example typedArraySort(new Uint8Array([10, 9]))[0]; // 9
 */
export const typedArraySort: TypedSort = methodPonyfill(feature);
