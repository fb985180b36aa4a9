import { expMinusOne } from '../../emulation/math/exponentials';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.tanh'], coreJs: ['es.math.tanh'] };

/** Lambert's continued fraction, arranged so that its rounding falls on a small correction. */
function smallTanh(x: number): number {
  let tail = 0;
  for (let odd = 21; odd > 1; odd -= 2) tail = (x * x) / (odd + tail);
  return x - (x * tail) / (1 + tail);
}

/** https://tc39.es/ecma262/#sec-math.tanh */
function tanh(value: unknown): number {
  const x = ToNumber(value);
  const size = Math.abs(x);
  if (!size) return x;
  const result = size < 1 ? smallTanh(size) : 1 - 2 / (expMinusOne(2 * size) + 2);
  return x < 0 ? -result : result;
}

// V8 before 4.9 loses tiny arguments, and overflows.
export const feature = defineFeature(
  () => Math,
  'tanh',
  tanh,
  (native) => native(1e-300) === 1e-300 && native(1000) === 1
);

/**
 * The hyperbolic tangent.
 * @example mathTanh(1000); // 1
 */
export const mathTanh: (x: number) => number = ponyfill(feature);
