import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.sign'], coreJs: ['es.math.sign'] };

/** https://tc39.es/ecma262/#sec-math.sign */
function sign(value: unknown): number {
  const x = ToNumber(value);
  return x > 0 ? 1 : x < 0 ? -1 : x;
}

export const feature = defineFeature(() => Math, 'sign', sign);

/**
 * The sign of a number: 1, -1, or a zero or `NaN` as it is.
 * @example mathSign(-7); // -1
 */
export const mathSign: (x: number) => number = ponyfill(feature);
