import { ASSUME_RECENT_LISTS } from '../../host/assumptions';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { installUnscopable } from '../../install/namespaces';
import { ArrayCreate, LengthOfArrayLike } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import { copyInto } from '../../operations/lists';
import { checkComparator, SortIndexedProperties } from '../../operations/sorting';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2023,
  needs: [{ id: 'array/unscopables', only: 'when imported' }],
  names: ['Array.prototype.toSorted'],
  coreJs: ['es.array.to-sorted'],
};

const METHOD = 'Array.prototype.toSorted';

/** https://tc39.es/ecma262/#sec-array.prototype.tosorted */
function toSorted(this: unknown, compare: Callable | undefined): unknown {
  checkComparator(compare, METHOD);
  const list = ToObject(this, METHOD);
  const length = LengthOfArrayLike(list);
  if (ASSUME_RECENT_LISTS) return copyInto(ArrayCreate(length, METHOD), list, length).sort(compare);
  return copyInto(ArrayCreate(length, METHOD), SortIndexedProperties(list, length, compare, false), length);
}

export const feature = defineFeature(() => Array.prototype, 'toSorted', toSorted);

export const install = installUnscopable;

/**
 * Makes a sorted copy of a list.
 * @example arrayToSorted([2, 1]); // [1, 2]
 */
export const arrayToSorted: <T, List extends ArrayLike<T> = ArrayLike<T>>(
  list: List,
  compare?: (a: List[number], b: List[number]) => number
) => List[number][] = methodPonyfill(feature);
