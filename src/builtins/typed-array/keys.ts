import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { iterateElements } from '../../emulation/binary/methods';
import { throws } from '../../host/attempt';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { TypedList } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';
import type { IteratorOf } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.keys'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.iterator'],
  trial: 'typedLists',
};

const METHOD = 'TypedArray.prototype.keys';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.keys */
function keys(this: AnyObject): object {
  return iterateElements(this, 'keys', METHOD);
}

// V8 before 5.2 uses the function that arrays have.
export const feature = defineFeature(typedArrayPrototype, 'keys', keys, (native) => throws(() => native.call([])));

/**
 * Iterates over the indices of a typed array.
 * @example typedArrayKeys(new Uint8Array([1, 2, 3])).next().value; // 0
 */
export const typedArrayKeys: (list: TypedList) => IteratorOf<number> = methodPonyfill(feature);
