import { logarithm } from '../../emulation/math/exponentials';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.log2'], coreJs: ['es.math.log2'] };

/** https://tc39.es/ecma262/#sec-math.log2 */
function log2(value: unknown): number {
  return logarithm(ToNumber(value), 1, 0, Math.LOG2E);
}

// Dividing by Math.LN2, as early libraries do, misses powers of two.
export const feature = defineFeature(
  () => Math,
  'log2',
  log2,
  (native) => native(8) === 3 && native(536870912) === 29
);

/**
 * The logarithm to base 2.
 * @example mathLog2(8); // 3
 */
export const mathLog2: (x: number) => number = ponyfill(feature);
