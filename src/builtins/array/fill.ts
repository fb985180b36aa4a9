import { defineFeature, methodPonyfill } from '../../install/feature';
import { LengthOfArrayLike } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import { fillRange } from '../../operations/lists';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Array.prototype.fill'], coreJs: ['es.array.fill'] };

/** https://tc39.es/ecma262/#sec-array.prototype.fill */
function fill(this: unknown, value: unknown): unknown {
  const list = ToObject(this, 'Array.prototype.fill');
  return fillRange(list, LengthOfArrayLike(list), value, arguments[1], arguments[2]);
}

export const feature = defineFeature(() => Array.prototype, 'fill', fill);

/**
 * Sets a range of a list to one value.
 * @example arrayFill([1, 2, 3], 0, 1); // [1, 0, 0]
 */
export const arrayFill: <T, List extends T[] = T[]>(
  list: List,
  value: List[number],
  start?: number,
  end?: number
) => List = methodPonyfill(feature);
