import { defineFeature, methodPonyfill } from '../../install/feature';
import { LengthOfArrayLike } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import { includesElement } from '../../operations/lists';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2016,
  names: ['Array.prototype.includes'],
  reach: { arguments: 2, exceptOn: 'firefox' },
  regressedIn: ['firefox'],
  coreJs: ['es.array.includes'],
};

/** https://tc39.es/ecma262/#sec-array.prototype.includes */
function includes(this: unknown, element: unknown): boolean {
  const list = ToObject(this, 'Array.prototype.includes');
  return includesElement(list, LengthOfArrayLike(list), element, arguments[1]);
}

// Firefox 99 to 101 miss holes, and Safari finds a hole before the start index. Libraries built on indexOf miss NaN.
export const feature = defineFeature(
  () => Array.prototype,
  'includes',
  includes,
  (native) => {
    const list = [];
    list[1] = 1;
    return native.call(list) && !native.call(list, undefined, 1) && native.call([NaN], NaN);
  }
);

/**
 * Tells whether a list has an element, `NaN` included.
 * @example arrayIncludes([1, NaN], NaN); // true
 */
export const arrayIncludes: <T, List extends ArrayLike<T> = ArrayLike<T>>(
  list: List,
  element: List[number],
  fromIndex?: number
) => boolean = methodPonyfill(feature);
