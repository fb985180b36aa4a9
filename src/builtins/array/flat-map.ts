import { defineFeature, methodPonyfill } from '../../install/feature';
import { ArraySpeciesCreate, FlattenIntoArray, LengthOfArrayLike } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import { requireCallable } from '../../operations/testing';
import type { About, Callable } from '../../types/internal';

export const about: About = { edition: 2019, names: ['Array.prototype.flatMap'], coreJs: ['es.array.flat-map'] };

const METHOD = 'Array.prototype.flatMap';

/** https://tc39.es/ecma262/#sec-array.prototype.flatmap */
function flatMap(this: unknown, mapper: Callable): unknown {
  const source = ToObject(this, METHOD);
  const length = LengthOfArrayLike(source);
  requireCallable(mapper, METHOD, 'the mapper');
  const result = ArraySpeciesCreate(source, 0, METHOD);
  FlattenIntoArray(result, source, length, 0, 1, mapper, arguments[1]);
  return result;
}

export const feature = defineFeature(() => Array.prototype, 'flatMap', flatMap);

/**
 * Maps a list and spreads the arrays among the results.
 * @example arrayFlatMap([1, 2], (n) => [n, n]); // [1, 1, 2, 2]
 */
export const arrayFlatMap: <T, U, This = undefined, List extends ArrayLike<T> = ArrayLike<T>>(
  list: List,
  mapper: (this: This, value: List[number], index: number, list: List[number][]) => U | readonly U[],
  thisArg?: This
) => U[] = methodPonyfill(feature);
