import { logOnePlus } from '../../emulation/math/exponentials';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.atanh'], coreJs: ['es.math.atanh'] };

/** https://tc39.es/ecma262/#sec-math.atanh */
function atanh(value: unknown): number {
  const x = ToNumber(value);
  const size = Math.abs(x);
  if (!(size > 3e-9)) return x;
  const twice = 2 * size;
  const result = size > 1 ? NaN : logOnePlus(size < 0.5 ? twice + (twice * size) / (1 - size) : twice / (1 - size)) / 2;
  return x < 0 ? -result : result;
}

// V8 before 5.3 loses tiny arguments.
export const feature = defineFeature(
  () => Math,
  'atanh',
  atanh,
  (native) => native(1e-300) === 1e-300
);

/**
 * The inverse hyperbolic tangent.
 * @example mathAtanh(1); // Infinity
 */
export const mathAtanh: (x: number) => number = ponyfill(feature);
