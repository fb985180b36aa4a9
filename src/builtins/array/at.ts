import { defineFeature, methodPonyfill } from '../../install/feature';
import { installUnscopable } from '../../install/namespaces';
import { LengthOfArrayLike } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import { elementAt } from '../../operations/lists';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2022,
  needs: [{ id: 'array/unscopables', only: 'when imported' }],
  names: ['Array.prototype.at'],
  coreJs: ['es.array.at'],
};

/** https://tc39.es/ecma262/#sec-array.prototype.at */
function at(this: unknown, index: unknown): unknown {
  const list = ToObject(this, 'Array.prototype.at');
  return elementAt(list, LengthOfArrayLike(list), index);
}

export const feature = defineFeature(() => Array.prototype, 'at', at);

export const install = installUnscopable;

/**
 * Reads an element, counting from the end if `index` is negative.
 * @example arrayAt([1, 2, 3], -1); // 3
 */
export const arrayAt: <T, List extends ArrayLike<T> = ArrayLike<T>>(
  list: List,
  index: number
) => List[number] | undefined = methodPonyfill(feature);
