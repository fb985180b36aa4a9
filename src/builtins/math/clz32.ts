import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.clz32'], coreJs: ['es.math.clz32'] };

/** https://tc39.es/ecma262/#sec-math.clz32 */
function clz32(value: unknown): number {
  let count = 32;
  for (let bits = ToNumber(value) >>> 0; bits; bits >>>= 1) count--;
  return count;
}

// Rhino computes it with a logarithm, which rounds the wrong way.
export const feature = defineFeature(
  () => Math,
  'clz32',
  clz32,
  (native) => native(64) === 25
);

/**
 * Counts the leading zeros of a 32-bit integer.
 * @example mathClz32(1); // 31
 */
export const mathClz32: (x: number) => number = ponyfill(feature);
