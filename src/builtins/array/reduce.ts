import { survivesOptimizer } from '../../emulation/array-reduce';
import { listOf } from '../../host/natives';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { Reduce } from '../../types/arrays';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Array.prototype.reduce'],
  coreJs: ['es.array.reduce'],
  trial: 'arrayFolds',
};

const nativeReduce: Callable = Array.prototype.reduce;

/**
 * Calls the native method in a way that the optimizer does not inline.
 * https://tc39.es/ecma262/#sec-array.prototype.reduce
 */
function reduce(this: unknown, _reducer: unknown): unknown {
  return nativeReduce.apply(this, listOf(arguments, 0));
}

export const feature = defineFeature(() => Array.prototype, 'reduce', reduce, survivesOptimizer);

/**
 * Folds a list from the left.
 * @example arrayReduce([1, 2, 3], (a, b) => a - b); // -4
 */
export const arrayReduce: Reduce = methodPonyfill(feature);
