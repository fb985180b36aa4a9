import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.imul'], coreJs: ['es.math.imul'] };

/** https://tc39.es/ecma262/#sec-math.imul */
function imul(x: unknown, y: unknown): number {
  const a = ToNumber(x) | 0;
  const b = ToNumber(y) | 0;
  // Only halves are multiplied, because Qt 5.9 converts a much larger product to 0.
  const lowA = a & 0xffff;
  const lowB = b & 0xffff;
  return (lowA * lowB + (((a >> 16) * lowB + lowA * (b >> 16)) << 16)) | 0;
}

// Safari 8 fails on large factors.
export const feature = defineFeature(
  () => Math,
  'imul',
  imul,
  (native) => native.length === 2 && native(0xffffffff, 5) === -5
);

/**
 * Multiplies as 32-bit integers.
 * @example mathImul(0xffffffff, 5); // -5
 */
export const mathImul: (x: number, y: number) => number = ponyfill(feature);
