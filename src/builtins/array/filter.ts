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
  coreJs: ['es.array.filter'],
  changes: ['Array.prototype.filter'],
  trial: 'arrayCopies',
};

const METHOD = 'Array.prototype.filter';
const nativeFilter: Callable = Array.prototype.filter;

/** https://tc39.es/ecma262/#sec-array.prototype.filter */
function filter(this: unknown, predicate: Callable): unknown {
  const thisArg = arguments[1];
  if (typeof predicate === 'function' && suitsNative(this)) return nativeFilter.call(this, predicate, thisArg);
  const list = ToObject(this, METHOD);
  const length = LengthOfArrayLike(list);
  requireCallable(predicate, METHOD, 'the predicate');
  const result = ArraySpeciesCreate(list, 0, METHOD);
  for (let index = 0, count = 0; index < length; index++) {
    if (!(index in list)) continue;
    const value = list[index];
    if (predicate.call(thisArg, value, index, list)) CreateDataPropertyOrThrow(result, count++, value);
  }
  return result;
}

export const feature = defineFeature(() => Array.prototype, 'filter', filter, honoursSpecies);

/**
 * Keeps the elements that pass a test, heeding Symbol.species.
 * @example arrayFilter([0, 1], Boolean); // [1]
 */
export const arrayFilter: {
  <T, Kept extends T>(
    list: ArrayLike<T>,
    predicate: (value: T, index: number, list: T[]) => value is Kept,
    thisArg?: unknown
  ): Kept[];
  <T, List extends ArrayLike<T> = ArrayLike<T>>(
    list: List,
    predicate: ListVisitor<List, unknown>,
    thisArg?: unknown
  ): List[number][];
} = methodPonyfill(feature);
