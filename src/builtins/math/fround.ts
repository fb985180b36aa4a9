import { roundToFloat32 } from '../../emulation/math/floats';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.fround'], coreJs: ['es.math.fround'] };

/** https://tc39.es/ecma262/#sec-math.fround */
function fround(value: unknown): number {
  return roundToFloat32(ToNumber(value));
}

export const feature = defineFeature(() => Math, 'fround', fround);

/**
 * Rounds to the nearest 32-bit float.
 * @example mathFround(16777217); // 16777216
 */
export const mathFround: (x: number) => number = ponyfill(feature);
