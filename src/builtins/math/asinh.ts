import { logOnePlus } from '../../emulation/math/exponentials';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.asinh'], coreJs: ['es.math.asinh'] };

/** https://tc39.es/ecma262/#sec-math.asinh */
function asinh(value: unknown): number {
  const x = ToNumber(value);
  const size = Math.abs(x);
  if (!(size > 3e-9)) return x;
  const square = x * x;
  let result;
  if (size > 268435456) result = Math.log(size) + Math.LN2;
  else if (size > 2) result = Math.log(2 * size + 1 / (Math.sqrt(square + 1) + size));
  else result = logOnePlus(size + square / (1 + Math.sqrt(1 + square)));
  return x < 0 ? -result : result;
}

// V8 before 5.4 loses tiny arguments, and overflows.
export const feature = defineFeature(
  () => Math,
  'asinh',
  asinh,
  (native) => native(1e-300) === 1e-300 && native(1e300) < Infinity
);

/**
 * The inverse hyperbolic sine.
 * @example mathAsinh(0); // 0
 */
export const mathAsinh: (x: number) => number = ponyfill(feature);
