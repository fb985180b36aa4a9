import { CreateArrayIterator, makesIterator } from '../../emulation/iterators/array';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToObject } from '../../operations/conversion';
import type { About } from '../../types/internal';
import type { IteratorOf } from '../../types/iteration';

export const about: About = { edition: 2015, names: ['Array.prototype.keys'], coreJs: ['es.array.iterator'] };

/** https://tc39.es/ecma262/#sec-array.prototype.keys */
function keys(this: unknown): object {
  return CreateArrayIterator(ToObject(this, 'Array.prototype.keys'), 'keys');
}

export const feature = defineFeature(() => Array.prototype, 'keys', keys, makesIterator);

/**
 * Iterates over the indices of a list.
 * @example arrayKeys([1]).next().value; // 0
 */
export const arrayKeys: (list: ArrayLike<unknown>) => IteratorOf<number> = methodPonyfill(feature);
