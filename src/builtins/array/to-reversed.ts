import { defineFeature, methodPonyfill } from '../../install/feature';
import { installUnscopable } from '../../install/namespaces';
import { ArrayCreate, LengthOfArrayLike } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import { copyReversed } from '../../operations/lists';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2023,
  needs: [{ id: 'array/unscopables', only: 'when imported' }],
  names: ['Array.prototype.toReversed'],
  coreJs: ['es.array.to-reversed'],
};

const METHOD = 'Array.prototype.toReversed';

/** https://tc39.es/ecma262/#sec-array.prototype.toreversed */
function toReversed(this: unknown): unknown {
  const list = ToObject(this, METHOD);
  const length = LengthOfArrayLike(list);
  return copyReversed(ArrayCreate(length, METHOD), list, length);
}

export const feature = defineFeature(() => Array.prototype, 'toReversed', toReversed);

export const install = installUnscopable;

/**
 * Makes a reversed copy of a list.
 * @example arrayToReversed([1, 2]); // [2, 1]
 */
export const arrayToReversed: <T, List extends ArrayLike<T> = ArrayLike<T>>(list: List) => List[number][] =
  methodPonyfill(feature);
