import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.hypot'], coreJs: ['es.math.hypot'] };

/** https://tc39.es/ecma262/#sec-math.hypot */
function hypot(_x: unknown, _y: unknown): number {
  const sizes: number[] = [];
  let largest = 0;
  for (let index = 0; index < arguments.length; index++) {
    sizes[index] = Math.abs(ToNumber(arguments[index]));
    if (sizes[index] > largest) largest = sizes[index];
  }

  if (largest === Infinity) return largest;

  // Scaling keeps the squares in range, and Kahan's summation keeps their small parts.
  let sum = 0;
  let lost = 0;
  for (const size of sizes) {
    const ratio = size / (largest || 1);
    const term = ratio * ratio - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }

  return Math.sqrt(sum) * largest;
}

// V8 7.7 returns NaN when another argument is Infinity, and early libraries overflow.
export const feature = defineFeature(
  () => Math,
  'hypot',
  hypot,
  (native) => native(Infinity, NaN) === Infinity && native(1e200, 1e200) < Infinity
);

/**
 * The square root of the sum of squares.
 * @example mathHypot(3, 4); // 5
 */
export const mathHypot: (...values: number[]) => number = ponyfill(feature);
