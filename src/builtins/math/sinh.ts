import { expMinusOne, halfExp, isClose } from '../../emulation/math/exponentials';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.sinh'], coreJs: ['es.math.sinh'] };

/** https://tc39.es/ecma262/#sec-math.sinh */
function sinh(value: unknown): number {
  const x = ToNumber(value);
  const size = Math.abs(x);
  if (!(size > 3e-9)) return x;
  let result;
  if (size < 22) {
    const excess = expMinusOne(size);
    result = (size < 1 ? 2 * excess - (excess * excess) / (excess + 1) : excess + excess / (excess + 1)) / 2;
  } else {
    result = halfExp(size);
  }

  return x < 0 ? -result : result;
}

// V8 3.30 loses tiny arguments; before 5.4 it builds on an inexact Math.exp.
export const feature = defineFeature(
  () => Math,
  'sinh',
  sinh,
  (native) => native(-2e-17) === -2e-17 && isClose(native(710), 1.1169973830808557e308)
);

/**
 * The hyperbolic sine.
 * @example mathSinh(0); // 0
 */
export const mathSinh: (x: number) => number = ponyfill(feature);
