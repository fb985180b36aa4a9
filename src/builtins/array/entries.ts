import { CreateArrayIterator, makesIterator } from '../../emulation/iterators/array';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToObject } from '../../operations/conversion';
import type { About } from '../../types/internal';
import type { IteratorOf } from '../../types/iteration';

export const about: About = { edition: 2015, names: ['Array.prototype.entries'], coreJs: ['es.array.iterator'] };

/** https://tc39.es/ecma262/#sec-array.prototype.entries */
function entries(this: unknown): object {
  return CreateArrayIterator(ToObject(this, 'Array.prototype.entries'), 'entries');
}

export const feature = defineFeature(() => Array.prototype, 'entries', entries, makesIterator);

/**
 * Iterates over the indices and elements of a list.
 * @example arrayEntries([1]).next().value; // [0, 1]
 */
export const arrayEntries: <T, List extends ArrayLike<T> = ArrayLike<T>>(
  list: List
) => IteratorOf<[number, List[number]]> = methodPonyfill(feature);
