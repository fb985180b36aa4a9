import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { visitElements } from '../../emulation/binary/methods';
import { honoursTypedSpecies, TypedArraySpeciesCreate } from '../../emulation/binary/species';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { copyInto } from '../../operations/lists';
import type { ElementOf, TypedList, Visitor } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/species'],
  names: ['TypedArray.prototype.filter'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.filter'],
  trial: 'typedLists',
  datedBy: {
    module: 'es.array.species',
    reason: 'It needs the species of ES2015, which came to arrays with this module.',
  },
};

const METHOD = 'TypedArray.prototype.filter';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.filter */
function filter(this: AnyObject, predicate: unknown): unknown {
  const kept: unknown[] = [];
  visitElements(this, predicate, arguments[1], METHOD, (passed, value) => passed && kept.push(value));
  return copyInto(TypedArraySpeciesCreate(this, kept.length, METHOD), kept, kept.length);
}

export const feature = defineFeature(typedArrayPrototype, 'filter', filter, honoursTypedSpecies);

/**
 * Keeps the elements that pass a test.
 * @example typedArrayFilter(new Uint8Array([1, 2, 3]), (n) => n > 1).length; // 2
 */
export const typedArrayFilter: <List extends TypedList>(
  list: List,
  predicate: Visitor<ElementOf<List>, List, unknown>,
  thisArg?: unknown
) => List = methodPonyfill(feature);
