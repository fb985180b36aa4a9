import { binaryExponent, isNegative, roundToFormat, scaleByPowerOfTwo } from './floats';

export function roundToFloat16(value: number): number {
  return roundToFormat(value, 10, 15);
}

export function float16ToBits(value: number): number {
  const size = Math.abs(roundToFloat16(value));
  if (size !== size) return 0x7e00;
  const exponent = size ? Math.max(binaryExponent(size), -14) : -14;
  // The leading 1 of a normal number carries into the exponent.
  return (
    (isNegative(value) ? 0x8000 : 0) +
    (size < Infinity ? (exponent + 14) * 1024 + scaleByPowerOfTwo(size, 10 - exponent) : 0x7c00)
  );
}

export function bitsToFloat16(bits: number): number {
  const biased = (bits >> 10) & 31;
  const fraction = bits & 1023;
  const finite = scaleByPowerOfTwo(biased ? 1024 + fraction : 2 * fraction, biased - 25);
  return (bits & 0x8000 ? -1 : 1) * (biased < 31 ? finite : fraction ? NaN : Infinity);
}
