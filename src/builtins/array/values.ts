import { CreateArrayIterator, makesIterator, skipWhileIntact } from '../../emulation/iterators/array';
import { RELY_ON_ITERATORS } from '../../host/assumptions';
import { throws } from '../../host/attempt';
import { ITERATOR } from '../../host/symbols';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installUnaryMethod, installValue } from '../../install/install';
import { ToObject } from '../../operations/conversion';
import type { About, AnyObject } from '../../types/internal';
import type { IteratorOf } from '../../types/iteration';

export const about: About = { edition: 2015, names: ['Array.prototype.values'], coreJs: ['es.array.iterator'] };

/** https://tc39.es/ecma262/#sec-array.prototype.values */
function values(this: unknown): object {
  if (RELY_ON_ITERATORS) return [][Symbol.iterator].call(this);
  return CreateArrayIterator(ToObject(this, 'Array.prototype.values'), 'values');
}

export const feature = defineFeature(() => Array.prototype, 'values', values, makesIterator);

export function install(feature: Feature): void {
  // V8 before 6.6 has the function, but only under Symbol.iterator.
  const iterator = (Array.prototype as AnyObject)[ITERATOR];
  if (RELY_ON_ITERATORS || (iterator && !throws(() => makesIterator(iterator)))) return installValue(feature, iterator);
  installUnaryMethod(feature);
  if (feature.installed) skipWhileIntact(feature.installed);
}

/**
 * Iterates over the elements of a list.
 * @example arrayValues(['a']).next().value; // 'a'
 */
export const arrayValues: <T, List extends ArrayLike<T> = ArrayLike<T>>(list: List) => IteratorOf<List[number]> =
  methodPonyfill(feature);
