import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.trunc'], coreJs: ['es.math.trunc'] };

/** https://tc39.es/ecma262/#sec-math.trunc */
function trunc(value: unknown): number {
  const x = ToNumber(value);
  return x < 0 ? Math.ceil(x) : Math.floor(x);
}

export const feature = defineFeature(() => Math, 'trunc', trunc);

/**
 * Drops the fraction of a number.
 * @example mathTrunc(-1.5); // -1
 */
export const mathTrunc: (x: number) => number = ponyfill(feature);
