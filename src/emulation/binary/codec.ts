import { binaryExponent, isNegative, roundTiesToEven, roundToFloat32, scaleByPowerOfTwo } from '../math/floats';

export type Bytes = { [index: number]: number; length: number };

export const ELEMENT_SIZES: Record<string, number> = {
  Int8: 1,
  Uint8: 1,
  Uint8Clamped: 1,
  Int16: 2,
  Uint16: 2,
  Int32: 4,
  Uint32: 4,
  Float32: 4,
  Float64: 8,
};

const WORD = 4294967296;

/** The IEEE 754 bits of a number, as 32-bit words with the low one first. */
function floatToWords(value: number, size: number): number[] {
  const highFractionBits = size === 4 ? 23 : 20;
  const bias = size === 4 ? 127 : 1023;
  const magnitude = Math.abs(size === 4 ? roundToFloat32(value) : value);
  let exponent = bias + 1;
  let significand = value === value ? 1 : 1.5;
  if (isFinite(magnitude)) {
    exponent = Math.max(magnitude ? binaryExponent(magnitude) : -bias, 1 - bias);
    significand = scaleByPowerOfTwo(magnitude, -exponent);
  }
  // The leading 1 of a normal number carries into the exponent.
  const fraction = significand * Math.pow(2, highFractionBits);
  const high =
    (isNegative(value) ? WORD / 2 : 0) + (exponent + bias - 1) * Math.pow(2, highFractionBits) + Math.floor(fraction);
  return size === 4 ? [high] : [(fraction % 1) * WORD, high];
}

function wordsToFloat(words: number[]): number {
  const isSingle = words.length === 1;
  const highFractionBits = isSingle ? 23 : 20;
  const bias = isSingle ? 127 : 1023;
  const high = words[words.length - 1];
  const biased = (high & 0x7fffffff) >> highFractionBits;
  const fraction =
    ((high & ((1 << highFractionBits) - 1)) + (isSingle ? 0 : (words[0] >>> 0) / WORD)) / (1 << highFractionBits);
  const magnitude =
    biased > 2 * bias
      ? fraction
        ? NaN
        : Infinity
      : scaleByPowerOfTwo(biased ? 1 + fraction : 2 * fraction, biased - bias);
  return high < 0 ? -magnitude : magnitude;
}

/** https://tc39.es/ecma262/#sec-getvaluefrombuffer */
export function GetValueFromBuffer(bytes: Bytes, start: number, type: string, isLittleEndian: boolean): number {
  const size = ELEMENT_SIZES[type];
  const words: number[] = [];
  for (let place = 0; place < size; place++) {
    words[place >> 2] |= bytes[start + (isLittleEndian ? place : size - 1 - place)] << (8 * (place & 3));
  }
  if (type.charAt(0) === 'F') return wordsToFloat(words);
  const unusedBits = 32 - 8 * size;
  return type.charAt(0) === 'I' ? (words[0] << unusedBits) >> unusedBits : words[0] >>> 0;
}

/** https://tc39.es/ecma262/#sec-setvalueinbuffer */
export function SetValueInBuffer(
  bytes: Bytes,
  start: number,
  type: string,
  value: number,
  isLittleEndian: boolean
): void {
  const size = ELEMENT_SIZES[type];
  const words =
    type.charAt(0) === 'F'
      ? floatToWords(value, size)
      : [type === 'Uint8Clamped' ? roundTiesToEven(Math.min(Math.max(value, 0), 255)) : value];
  for (let place = 0; place < size; place++) {
    bytes[start + (isLittleEndian ? place : size - 1 - place)] = (words[place >> 2] >> (8 * (place & 3))) & 0xff;
  }
}
