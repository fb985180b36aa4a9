import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { honoursTypedSpecies, readsToEnd, TypedArraySpeciesCreate } from '../../emulation/binary/species';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { toRelativeEnd, toRelativeIndex } from '../../operations/conversion';
import type { TypedRange } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/species'],
  names: ['TypedArray.prototype.slice'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.slice'],
  trial: 'typedLists',
  datedBy: {
    module: 'es.array.species',
    reason: 'It needs the species of ES2015, which came to arrays with this module.',
  },
};

const METHOD = 'TypedArray.prototype.slice';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.slice */
function slice(this: AnyObject, start: unknown, end: unknown): unknown {
  const length = ValidateTypedArray(this, METHOD);
  const first = toRelativeIndex(start, length);
  const count = Math.max(toRelativeEnd(end, length) - first, 0);
  const result = TypedArraySpeciesCreate(this, count, METHOD);
  for (let index = 0; index < count; index++) result[index] = this[first + index];
  return result;
}

export const feature = defineFeature(
  typedArrayPrototype,
  'slice',
  slice,
  (found) => honoursTypedSpecies(found) && readsToEnd(found)
);

/**
 * Copies a range of a typed array.
 * @example typedArraySlice(new Uint8Array([1, 2, 3]), 1)[0]; // 2
 */
export const typedArraySlice: TypedRange = methodPonyfill(feature);
