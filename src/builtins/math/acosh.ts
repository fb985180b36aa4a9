import { isClose, logOnePlus } from '../../emulation/math/exponentials';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.acosh'], coreJs: ['es.math.acosh'] };

/** https://tc39.es/ecma262/#sec-math.acosh */
function acosh(value: unknown): number {
  const x = ToNumber(value);
  if (!(x >= 1)) return NaN;
  // Above this, the square could overflow, and subtracting 1 from it makes no difference.
  if (x > 268435456) return Math.log(x) + Math.LN2;
  if (x > 2) return Math.log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
  const excess = x - 1;
  return logOnePlus(excess + Math.sqrt(2 * excess + excess * excess));
}

// V8 before 5.4 overflows, and loses digits near 1.
export const feature = defineFeature(
  () => Math,
  'acosh',
  acosh,
  (native) => isClose(native(1e308), 709.889355822726) && isClose(native(1 + 1e-10), 0.000014142136208675862)
);

/**
 * The inverse hyperbolic cosine.
 * @example mathAcosh(1); // 0
 */
export const mathAcosh: (x: number) => number = ponyfill(feature);
