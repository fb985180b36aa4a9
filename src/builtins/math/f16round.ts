import { roundToFloat16 } from '../../emulation/math/float16';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2025, names: ['Math.f16round'], coreJs: ['es.math.f16round'] };

/** https://tc39.es/ecma262/#sec-math.f16round */
function f16round(value: unknown): number {
  return roundToFloat16(ToNumber(value));
}

export const feature = defineFeature(() => Math, 'f16round', f16round);

/**
 * Rounds to the nearest number of half precision.
 * @example mathF16round(2049); // 2048
 */
export const mathF16round: (x: number) => number = ponyfill(feature);
