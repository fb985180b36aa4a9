/** Rounds a number that is not negative to an integer, and a tie to the even one. */
export function roundTiesToEven(value: number): number {
  const floor = Math.floor(value);
  return floor + (value - floor > 0.5 || (value - floor === 0.5 && floor % 2) ? 1 : 0);
}

/** `value * 2 ** exponent`, in two steps since the power alone may be out of range. */
export function scaleByPowerOfTwo(value: number, exponent: number): number {
  const half = exponent >> 1;
  return value * Math.pow(2, half) * Math.pow(2, exponent - half);
}

/** The exact integer part of log2 of a positive, finite number. */
export function binaryExponent(value: number): number {
  const estimate = Math.round(Math.log(value) * Math.LOG2E);
  return scaleByPowerOfTwo(value, -estimate) < 1 ? estimate - 1 : estimate;
}

export function isNegative(value: number): boolean {
  return value < 0 || 1 / value < 0;
}

/** Rounds to a binary floating-point format with the given fraction bits and maximum exponent. */
export function roundToFormat(value: number, fractionBits: number, maxExponent: number): number {
  if (!value || !isFinite(value)) return value;
  const size = Math.abs(value);
  const lastPlace = Math.max(binaryExponent(size), 1 - maxExponent) - fractionBits;
  const rounded = scaleByPowerOfTwo(roundTiesToEven(scaleByPowerOfTwo(size, -lastPlace)), lastPlace);
  return (value < 0 ? -1 : 1) * (rounded >= Math.pow(2, maxExponent + 1) ? Infinity : rounded);
}

export function roundToFloat32(value: number): number {
  return roundToFormat(value, 23, 127);
}
