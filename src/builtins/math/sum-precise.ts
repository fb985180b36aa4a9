import { binaryExponent, scaleByPowerOfTwo } from '../../emulation/math/floats';
import { typeError } from '../../host/errors';
import { defineFeature, ponyfill } from '../../install/feature';
import { iterate } from '../../operations/iteration';
import { RequireObjectCoercible } from '../../operations/testing';
import type { About } from '../../types/internal';
import type { IterableOf } from '../../types/iteration';

export const about: About = {
  edition: 2026,
  revision: 2,
  names: ['Math.sumPrecise'],
  coreJs: ['es.math.sum-precise'],
  declares: 'interface Math { sumPrecise(numbers: esfill.IterableOf<number>): number; }',
};

const METHOD = 'Math.sumPrecise';

// The sum is kept exactly, as digits of 26 bits, so that two digits fit in one number. The lowest digit counts
// multiples of Number.MIN_VALUE.
const DIGIT_BITS = 26;
const BASE = 0x4000000;
const DIGIT_COUNT = 84;
const LEAST_EXPONENT = -1074;

function addTo(digits: number[], value: number): void {
  let place = Math.floor((binaryExponent(Math.abs(value)) - LEAST_EXPONENT) / DIGIT_BITS);
  for (let rest = scaleByPowerOfTwo(value, -LEAST_EXPONENT - place * DIGIT_BITS); rest; rest = (rest % 1) * BASE)
    digits[place--] += rest - (rest % 1);
}

/** Propagates the carries, so that only the highest digit can be negative or exceed the base. */
function carry(digits: number[]): number[] {
  for (let place = 1; place < DIGIT_COUNT; place++) {
    const excess = Math.floor(digits[place - 1] / BASE);
    digits[place - 1] -= excess * BASE;
    digits[place] += excess;
  }
  return digits;
}

function toNearest(digits: number[]): number {
  if (carry(digits)[DIGIT_COUNT - 1] < 0) return -toNearest(digits.map((digit) => -digit));
  let top = DIGIT_COUNT - 1;
  while (top > 3 && !digits[top]) top--;
  const pairAt = (place: number): number => digits[place] * BASE + digits[place - 1];
  // A single addition does the rounding. For the lower digits, it matters only whether any is nonzero.
  const remainder = digits.slice(0, top - 3).some(Boolean) ? 0.5 : 0;
  return scaleByPowerOfTwo(
    pairAt(top) * BASE * BASE + (pairAt(top - 2) + remainder),
    (top - 3) * DIGIT_BITS + LEAST_EXPONENT
  );
}

function sumPrecise(numbers: unknown): number {
  const digits: number[] = [];
  while (digits.length < DIGIT_COUNT) digits.push(0);
  // Plain addition is right for zeros, infinities and NaN.
  let special = -0;
  iterate(RequireObjectCoercible(numbers, METHOD), METHOD, (value: unknown, index) => {
    if (typeof value !== 'number') throw typeError(METHOD, 'a value is not a number');
    const isOrdinary = value && isFinite(value);
    special += isOrdinary ? 0 : value;
    if (isOrdinary) addTo(digits, value);
    if (index % BASE === BASE - 1) carry(digits);
  });
  return special === 0 ? toNearest(digits) || special : special;
}

// JavaScriptCore rounds a negative sum the wrong way.
export const feature = defineFeature(
  () => Math,
  'sumPrecise',
  sumPrecise,
  (native) => native([-1]) === -1
);

/**
 * Adds numbers exactly, and rounds once.
 * @example mathSumPrecise([1e20, 0.1, -1e20]); // 0.1
 */
export const mathSumPrecise: (numbers: IterableOf<number>) => number = ponyfill(feature);
