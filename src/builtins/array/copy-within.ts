import { defineFeature, methodPonyfill } from '../../install/feature';
import { LengthOfArrayLike, moveElements } from '../../operations/arrays';
import { ToObject, toRelativeEnd, toRelativeIndex } from '../../operations/conversion';
import type { Writable } from '../../types/arrays';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Array.prototype.copyWithin'], coreJs: ['es.array.copy-within'] };

/** https://tc39.es/ecma262/#sec-array.prototype.copywithin */
function copyWithin(this: unknown, target: unknown, start: unknown): unknown {
  const list = ToObject(this, 'Array.prototype.copyWithin');
  const length = LengthOfArrayLike(list);
  const to = toRelativeIndex(target, length);
  const from = toRelativeIndex(start, length);
  const count = Math.min(toRelativeEnd(arguments[2], length) - from, length - to);
  moveElements(list, to, from, count, from < to && to < from + count);
  return list;
}

export const feature = defineFeature(() => Array.prototype, 'copyWithin', copyWithin);

/**
 * Copies part of a list to another place in it.
 * @example arrayCopyWithin([1, 2, 3], 0, 1); // [2, 3, 3]
 */
export const arrayCopyWithin: <List extends ArrayLike<unknown>>(
  list: Writable<List>,
  target: number,
  start: number,
  end?: number
) => List = methodPonyfill(feature);
