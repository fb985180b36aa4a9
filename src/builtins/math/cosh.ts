import { expMinusOne, halfExp, isClose } from '../../emulation/math/exponentials';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.cosh'], coreJs: ['es.math.cosh'] };

/** https://tc39.es/ecma262/#sec-math.cosh */
function cosh(value: unknown): number {
  const size = Math.abs(ToNumber(value));
  if (size < Math.LN2 / 2) {
    const excess = expMinusOne(size);
    return 1 + (excess * excess) / (2 + 2 * excess);
  }

  const half = halfExp(size);
  return half + 0.25 / half;
}

// V8 before 5.4 overflows early, or builds on an inexact Math.exp.
export const feature = defineFeature(
  () => Math,
  'cosh',
  cosh,
  (native) => isClose(native(710), 1.1169973830808557e308) && isClose(native(21.5), 1087179776.7882442)
);

/**
 * The hyperbolic cosine.
 * @example mathCosh(0); // 1
 */
export const mathCosh: (x: number) => number = ponyfill(feature);
