import { rangeError } from '../../host/errors';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ArrayCreate, LengthOfArrayLike } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import { copyReplacing, toAbsoluteIndex } from '../../operations/lists';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2023,
  names: ['Array.prototype.with'],
  regressedIn: ['firefox'],
  coreJs: ['es.array.with'],
};

const METHOD = 'Array.prototype.with';

/** https://tc39.es/ecma262/#sec-array.prototype.with */
function withElement(this: unknown, position: unknown, value: unknown): unknown {
  const list = ToObject(this, METHOD);
  const length = LengthOfArrayLike(list);
  const index = toAbsoluteIndex(position, length);
  if (index < 0 || index >= length) throw rangeError(METHOD, 'the index is out of range');
  return copyReplacing(ArrayCreate(length, METHOD), list, length, index, value);
}

export const feature = defineFeature(() => Array.prototype, 'with', withElement);

/**
 * Makes a copy of a list with one element replaced.
 * @example arrayWith([1, 2], -1, 7); // [1, 7]
 */
export const arrayWith: <T, List extends ArrayLike<T> = ArrayLike<T>>(
  list: List,
  index: number,
  value: List[number]
) => List[number][] = methodPonyfill(feature);
