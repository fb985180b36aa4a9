import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../spec/conversion';
import { expMinusOne } from '../../spec/exponentials';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015 };

/** https://tc39.es/ecma262/#sec-math.tanh */
function tanh(value: unknown): number {
  const x = ToNumber(value);
  const size = Math.abs(x);
  if (!(size > 3e-9)) return x;
  const isSmall = size < 0.6;
  const excess = expMinusOne(isSmall ? -2 * size : 2 * size);
  const result = isSmall ? -excess / (excess + 2) : 1 - 2 / (excess + 2);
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
