import { scaleByPowerOfTwo } from './floats';

// The kernels of Math's hyperbolic and logarithmic functions. They avoid Math.exp, which V8 3.16 to 5.2 computes from a
// table with an error of several ulps.

/** ln 2 in two parts. The first has few enough bits that its product with any exponent is exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;

/** e^x - 1 - x by its Taylor series, for |x| up to 1. */
function seriesTail(x: number): number {
  let sum = 0;
  for (let order = 20; order > 2; order--) sum = ((1 + sum) * x) / order;
  const square = (x * x) / 2;
  return square + square * sum;
}

/** Computes e^x * 2^scale - offset. Only the final rounding is significant. */
function exponential(x: number, scale: number, offset: number): number {
  if (x > 711) return Infinity;
  const exponent = Math.round(x * Math.LOG2E);
  const high = x - exponent * LN2_HIGH;
  const low = exponent * LN2_LOW;
  const small = seriesTail(high - low) - low;
  const base = 1 - scaleByPowerOfTwo(offset, -exponent);
  const sum = base + high;
  return scaleByPowerOfTwo(sum + (base - sum + high + small), exponent + scale);
}

export function halfExp(x: number): number {
  return exponential(x, -1, 0);
}

export function expMinusOne(x: number): number {
  if (!x) return x;
  if (x < -40) return -1;
  return Math.abs(x) < 0.35 ? x + seriesTail(x) : exponential(x, 0, 1);
}

export function logOnePlus(x: number): number {
  const sum = 1 + x;
  if (sum === 1 || x === Infinity) return x;
  // The second term puts back what the sum lost.
  return sum > 0 ? Math.log(sum) + (x - (sum - 1)) / sum : Math.log(sum);
}

/**
 * Computes a logarithm, given the logarithms of 2 (in two parts) and of e in that base. Splitting off the exponent
 * keeps powers of two exact.
 */
export function logarithm(x: number, ofTwo: number, ofTwoLow: number, ofE: number): number {
  if (!(x > 0 && x < Infinity)) return Math.log(x);
  const exponent = Math.round(Math.log(x) * Math.LOG2E);
  return exponent * ofTwo + (exponent * ofTwoLow + Math.log(scaleByPowerOfTwo(x, -exponent)) * ofE);
}

/** Whether `actual` is within an ulp or so of `expected`. */
export function isClose(actual: number, expected: number): boolean {
  return Math.abs(actual / expected - 1) < 3e-16;
}
