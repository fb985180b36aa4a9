import { expMinusOne, isClose } from '../../emulation/math/exponentials';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.expm1'], coreJs: ['es.math.expm1'] };

/** https://tc39.es/ecma262/#sec-math.expm1 */
function expm1(value: unknown): number {
  return expMinusOne(ToNumber(value));
}

// Firefox 45 and early libraries lose digits.
export const feature = defineFeature(
  () => Math,
  'expm1',
  expm1,
  (native) => native(-2e-17) === -2e-17 && isClose(native(10), 22025.465794806718)
);

/**
 * `e ** x - 1`, exact near 0 too.
 * @example mathExpm1(1e-20); // 1e-20
 */
export const mathExpm1: (x: number) => number = ponyfill(feature);
