import { makesIterator } from '../../emulation/iterators/array';
import { ITERATOR } from '../../host/symbols';
import { defineFeature, type Feature } from '../../install/feature';
import { installValue } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['symbol/constructor', 'array/values'],
  names: [],
  coreJs: ['es.array.iterator'],
  changes: ['Array.prototype.@iterator'],
};

/**
 * The same function object as `values`.
 * https://tc39.es/ecma262/#sec-array.prototype-%symbol.iterator%
 */
export const feature = defineFeature(() => Array.prototype, ITERATOR, Function.prototype, makesIterator);

export function install(feature: Feature): void {
  installValue(feature, Array.prototype.values);
}
