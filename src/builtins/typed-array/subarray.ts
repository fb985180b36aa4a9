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
  datedBy: {
    module: 'es.regexp.dot-all',
    reason: "The probe finds faults from before ES2018 that core-js's own module misses. This one dates ES2018.",
  },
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
