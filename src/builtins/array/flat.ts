import { defineFeature, methodPonyfill } from '../../install/feature';
import { ArraySpeciesCreate, FlattenIntoArray, LengthOfArrayLike } from '../../operations/arrays';
import { ToIntegerOrInfinity, ToObject } from '../../operations/conversion';
import type { Flattened } from '../../types/arrays';
import type { About } from '../../types/internal';

export const about: About = { edition: 2019, names: ['Array.prototype.flat'], coreJs: ['es.array.flat'] };

const METHOD = 'Array.prototype.flat';

/** https://tc39.es/ecma262/#sec-array.prototype.flat */
function flat(this: unknown): unknown {
  const givenDepth = arguments[0];
  const source = ToObject(this, METHOD);
  const length = LengthOfArrayLike(source);
  const depth = givenDepth === undefined ? 1 : ToIntegerOrInfinity(givenDepth);
  const result = ArraySpeciesCreate(source, 0, METHOD);
  FlattenIntoArray(result, source, length, 0, depth);
  return result;
}

// Libraries built on concat ignore the depth.
export const feature = defineFeature(
  () => Array.prototype,
  'flat',
  flat,
  (native) => native.call([[[1]]], 2)[0] === 1
);

/**
 * Makes an array of a list's elements, with nested arrays spread down to `depth`.
 * @example arrayFlat([1, [2, [3]]], 2); // [1, 2, 3]
 */
export const arrayFlat: <List extends ArrayLike<unknown>, Depth extends number = 1>(
  list: List,
  depth?: Depth
) => Flattened<List[number][], Depth>[] = methodPonyfill(feature);
