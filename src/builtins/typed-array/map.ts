import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { visitElements } from '../../emulation/binary/methods';
import { honoursTypedSpecies, TypedArraySpeciesCreate } from '../../emulation/binary/species';
import { toElement, ValidateTypedArray } from '../../emulation/binary/views';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { requireCallable } from '../../operations/testing';
import type { ElementOf, TypedList, Visitor } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/species'],
  names: ['TypedArray.prototype.map'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.map'],
  trial: 'typedLists',
  datedBy: {
    module: 'es.array.species',
    reason: 'It needs the species of ES2015, which came to arrays with this module.',
  },
};

const METHOD = 'TypedArray.prototype.map';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.map */
function map(this: AnyObject, mapper: unknown): unknown {
  const length = ValidateTypedArray(this, METHOD);
  requireCallable(mapper, METHOD, 'the mapper');
  const result = TypedArraySpeciesCreate(this, length, METHOD);
  visitElements(this, mapper, arguments[1], METHOD, (mapped, _, index) => {
    result[index] = toElement(result, mapped);
  });
  return result;
}

export const feature = defineFeature(typedArrayPrototype, 'map', map, honoursTypedSpecies);

/**
 * Maps a typed array to another of its kind.
 * @example typedArrayMap(new Uint8Array([1, 2, 3]), (n) => n * 2)[2]; // 6
 */
export const typedArrayMap: <List extends TypedList>(
  list: List,
  mapper: Visitor<ElementOf<List>, List, ElementOf<List>>,
  thisArg?: unknown
) => List = methodPonyfill(feature);
