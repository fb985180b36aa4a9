import { rangeError } from '../../host/errors';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import { UTF16EncodeCodePoint } from '../../operations/strings';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['String.fromCodePoint'], coreJs: ['es.string.from-code-point'] };

/** https://tc39.es/ecma262/#sec-string.fromcodepoint */
function fromCodePoint(_codePoint: unknown): string {
  let result = '';
  for (let index = 0; index < arguments.length; index++) {
    const codePoint = ToNumber(arguments[index]);
    if (codePoint !== codePoint >>> 0 || codePoint > 0x10ffff)
      throw rangeError('String.fromCodePoint', codePoint + ' is not a code point');
    result += UTF16EncodeCodePoint(codePoint);
  }
  return result;
}

// Duktape can make one character of an astral code point, and Firefox 29 has the wrong length.
export const feature = defineFeature(
  () => String,
  'fromCodePoint',
  fromCodePoint,
  (native) => native.length === 1 && native(0x10000).length === 2
);

/**
 * Makes a string of code points.
 * @example stringFromCodePoint(0x1f600); // '😀'
 */
export const stringFromCodePoint: (...codePoints: number[]) => string = ponyfill(feature);
