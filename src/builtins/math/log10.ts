import { logarithm } from '../../emulation/math/exponentials';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.log10'], coreJs: ['es.math.log10'] };

/** https://tc39.es/ecma262/#sec-math.log10 */
function log10(value: unknown): number {
  const x = ToNumber(value);
  const result = logarithm(x, 0.30102999566361177, 3.694239077158931e-13, 0.4342944819032518);
  const nearest = Math.round(result);
  return +('1e' + nearest) === x && x > 1e-308 ? nearest : result;
}

// Dividing by Math.LN10, as early libraries do, misses powers of ten.
export const feature = defineFeature(
  () => Math,
  'log10',
  log10,
  (native) => native(1000) === 3 && native(1e-15) === -15
);

/**
 * The logarithm to base 10.
 * @example mathLog10(1000); // 3
 */
export const mathLog10: (x: number) => number = ponyfill(feature);
