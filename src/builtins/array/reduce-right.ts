import { survivesOptimizer } from '../../emulation/array-reduce';
import { listOf } from '../../host/natives';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { Reduce } from '../../types/arrays';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Array.prototype.reduceRight'],
  coreJs: ['es.array.reduce-right'],
  trial: 'arrayFolds',
};

const nativeReduceRight: Callable = Array.prototype.reduceRight;

/**
 * Calls the native method in a way that the optimizer does not inline.
 * https://tc39.es/ecma262/#sec-array.prototype.reduceright
 */
function reduceRight(this: unknown, _reducer: unknown): unknown {
  return nativeReduceRight.apply(this, listOf(arguments, 0));
}

export const feature = defineFeature(() => Array.prototype, 'reduceRight', reduceRight, survivesOptimizer);

/**
 * Folds a list from the right.
 * @example arrayReduceRight([1, 2, 3], (a, b) => a - b); // 0
 */
export const arrayReduceRight: Reduce = methodPonyfill(feature);
