import { honoursSpecies, suitsNative } from '../../emulation/array-species';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ArraySpeciesCreate, LengthOfArrayLike } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import { CreateDataPropertyOrThrow } from '../../operations/objects';
import { requireCallable } from '../../operations/testing';
import type { ListVisitor } from '../../types/arrays';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['array/species'],
  names: ['Symbol.species'],
  syntax: ['extends Array'],
  coreJs: ['es.array.map'],
  changes: ['Array.prototype.map'],
  trial: 'arrayCopies',
};

const METHOD = 'Array.prototype.map';
const nativeMap: Callable = Array.prototype.map;

/** https://tc39.es/ecma262/#sec-array.prototype.map */
function map(this: unknown, mapper: Callable): unknown {
  const thisArg = arguments[1];
  if (typeof mapper === 'function' && suitsNative(this)) return nativeMap.call(this, mapper, thisArg);
  const list = ToObject(this, METHOD);
  const length = LengthOfArrayLike(list);
  requireCallable(mapper, METHOD, 'the mapper');
  const result = ArraySpeciesCreate(list, length, METHOD);
  for (let index = 0; index < length; index++) {
    if (index in list) CreateDataPropertyOrThrow(result, index, mapper.call(thisArg, list[index], index, list));
  }
  return result;
}

export const feature = defineFeature(() => Array.prototype, 'map', map, honoursSpecies);

/**
 * Maps a list, heeding Symbol.species.
 * @example arrayMap([1, 2], String); // ['1', '2']
 */
export const arrayMap: <T, U, List extends ArrayLike<T> = ArrayLike<T>>(
  list: List,
  mapper: ListVisitor<List, U>,
  thisArg?: unknown
) => U[] = methodPonyfill(feature);
