import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Math.imul'], coreJs: ['es.math.imul'] };

/** https://tc39.es/ecma262/#sec-math.imul */
function imul(x: unknown, y: unknown): number {
  const a = ToNumber(x) | 0;
  const b = ToNumber(y) | 0;
  // No intermediate value leaves the range of 32-bit integers, because Qt 5.9 converts such a result to 0.
  const low = (a & 0xff) * (b & 0xffff);
  const middle = (low >> 8) + ((a >> 8) & 0xff) * (b & 0xffff);
  const high = (((a >> 16) * (b & 0xffff)) & 0xffff) + (((a & 0xffff) * (b >> 16)) & 0xffff);
  return (((middle >> 8) + high) << 16) | ((middle & 0xff) << 8) | (low & 0xff);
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
