import { logOnePlus } from '../../emulation/math/exponentials';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.log1p'], coreJs: ['es.math.log1p'] };

/** https://tc39.es/ecma262/#sec-math.log1p */
function log1p(value: unknown): number {
  return logOnePlus(ToNumber(value));
}

// V8 3.28 loses digits just above the range of its series.
export const feature = defineFeature(
  () => Math,
  'log1p',
  log1p,
  (native) => native(1e-20) === 1e-20 && Math.abs(native(0.0149) - logOnePlus(0.0149)) < 1e-17
);

/**
 * `Math.log(1 + x)`, exact near 0 too.
 * @example mathLog1p(1e-20); // 1e-20
 */
export const mathLog1p: (x: number) => number = ponyfill(feature);
