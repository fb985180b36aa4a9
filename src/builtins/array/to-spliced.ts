import { typeError } from '../../host/errors';
import { listOf } from '../../host/natives';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { installUnscopable } from '../../install/namespaces';
import { ArrayCreate, LengthOfArrayLike, spliceCount } from '../../operations/arrays';
import { MAX_SAFE_INTEGER, ToObject, toRelativeIndex } from '../../operations/conversion';
import { copyInto } from '../../operations/lists';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2023,
  needs: [{ id: 'array/unscopables', only: 'when imported' }],
  names: ['Array.prototype.toSpliced'],
  coreJs: ['es.array.to-spliced'],
};

const METHOD = 'Array.prototype.toSpliced';

/** https://tc39.es/ecma262/#sec-array.prototype.tospliced */
function toSpliced(this: unknown, start: unknown, _skipCount: unknown): unknown {
  const list = ToObject(this, METHOD);
  const length = LengthOfArrayLike(list);
  const first = toRelativeIndex(start, length);
  const items = listOf(arguments, 2);
  const growth = items.length - spliceCount(arguments, length - first);
  if (length + growth > MAX_SAFE_INTEGER) throw typeError(METHOD, 'the result would be too long');

  const result = copyInto(ArrayCreate(length + growth, METHOD), list, first);
  for (let index = first; index < result.length; index++) {
    result[index] = index - first < items.length ? items[index - first] : list[index - growth];
  }
  return result;
}

export const feature = defineFeature(() => Array.prototype, 'toSpliced', toSpliced);

export const install = installUnscopable;

/**
 * Makes a copy of a list with a range replaced.
 * @example arrayToSpliced([1, 2, 3], 1, 1, 7, 8); // [1, 7, 8, 3]
 */
export const arrayToSpliced: <T, List extends ArrayLike<T> = ArrayLike<T>>(
  list: List,
  start: number,
  skipCount?: number,
  ...items: List[number][]
) => List[number][] = methodPonyfill(feature);
