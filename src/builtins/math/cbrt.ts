import { binaryExponent, scaleByPowerOfTwo } from '../../emulation/math/floats';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.cbrt'], coreJs: ['es.math.cbrt'] };

/** https://tc39.es/ecma262/#sec-math.cbrt */
function cbrt(value: unknown): number {
  const x = ToNumber(value);
  if (!x || !isFinite(x)) return x;
  // Taking out whole powers of 8 keeps the cube in range, and the estimate close.
  const exponent = Math.round(binaryExponent(Math.abs(x)) / 3);
  const reduced = scaleByPowerOfTwo(Math.abs(x), -3 * exponent);
  const estimate = Math.pow(reduced, 1 / 3);
  const result = scaleByPowerOfTwo(estimate + (reduced / (estimate * estimate) - estimate) / 3, exponent);
  return x < 0 ? -result : result;
}

// V8 before 5.3 fails on subnormal numbers. The last place may be off.
export const feature = defineFeature(
  () => Math,
  'cbrt',
  cbrt,
  (native) =>
    Math.abs(native(27) - 3) < 5e-16 && Math.abs(native(scaleByPowerOfTwo(1, -1074)) / Math.pow(2, -358) - 1) < 3e-16
);

/**
 * The cube root.
 * @example mathCbrt(-8); // -2
 */
export const mathCbrt: (x: number) => number = ponyfill(feature);
