import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { subarrayOf } from '../../emulation/binary/methods';
import { honoursTypedSpecies, isPastFirstDraft, readsToEnd } from '../../emulation/binary/species';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { TypedRange } from '../../types/arrays';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/species'],
  names: ['TypedArray.prototype.subarray'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.subarray'],
  trial: 'typedArrays',
  soundWith: 'es.regexp.dot-all',
};

export const feature = defineFeature(
  typedArrayPrototype,
  'subarray',
  subarrayOf,
  (found) => honoursTypedSpecies(found) && isPastFirstDraft(found) && readsToEnd(found)
);

/**
 * Makes a view of a range of a typed array.
 * @example typedArraySubarray(new Uint8Array([1, 2, 3]), 1).byteOffset; // 1
 */
export const typedArraySubarray: TypedRange = methodPonyfill(feature);
