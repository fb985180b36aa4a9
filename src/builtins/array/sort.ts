import { throws } from '../../host/attempt';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { sortsStably } from '../../install/probes';
import { LengthOfArrayLike } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import { copyInto } from '../../operations/lists';
import { checkComparator, SortIndexedProperties } from '../../operations/sorting';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2019,
  names: ['Array.prototype.sort'],
  reach: { arguments: 1 },
  coreJs: ['es.array.sort'],
};

const METHOD = 'Array.prototype.sort';

/** https://tc39.es/ecma262/#sec-array.prototype.sort */
function sort(this: unknown, compare: Callable | undefined): unknown {
  checkComparator(compare, METHOD);
  const list = ToObject(this, METHOD);
  const length = LengthOfArrayLike(list);
  const sorted = SortIndexedProperties(list, length, compare, true);
  copyInto(list, sorted, sorted.length);
  for (let index = sorted.length; index < length; index++) delete list[index];
  return list;
}

// V8 before 7.0 is unstable above 10 elements, and Chakra above 512.
export const feature = defineFeature(
  () => Array.prototype,
  'sort',
  sort,
  (native) => throws(() => native.call([], null)) && sortsStably(native, [], 11) && sortsStably(native, [], 513)
);

/**
 * Sorts a list in place, keeping equal elements in order.
 * @example arraySort(['bb', 'c', 'aa'], (a, b) => a.length - b.length); // ['c', 'bb', 'aa']
 */
export const arraySort: <T, List extends T[] = T[]>(
  list: List,
  compare?: (a: List[number], b: List[number]) => number
) => List = methodPonyfill(feature);
