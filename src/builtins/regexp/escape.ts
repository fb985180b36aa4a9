import { typeError } from '../../host/errors';
import { defineFeature, ponyfill } from '../../install/feature';
import { replaceLoneSurrogates } from '../../operations/strings';
import { WHITE_SPACE } from '../../operations/whitespace';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2025,
  names: ['RegExp.escape'],
  coreJs: ['es.regexp.escape'],
  declares: 'interface RegExpConstructor { escape(text: string): string; }',
};

function hex(unit: number): string {
  return unit > 0xff ? '\\u' + (0x10000 + unit).toString(16).slice(1) : '\\x' + (0x100 + unit).toString(16).slice(1);
}

/** https://tc39.es/ecma262/#sec-encodeforregexpescape */
function EncodeForRegExpEscape(char: string): string {
  const unit = char.charCodeAt(0);
  if ('^$\\.*+?()[]{}|/'.indexOf(char) >= 0) return '\\' + char;
  if (unit >= 9 && unit <= 13) return '\\' + 'tnvfr'.charAt(unit - 9);
  return ',-=<>#&!%:;@~\'`"'.indexOf(char) >= 0 || WHITE_SPACE[char] ? hex(unit) : char;
}

function isAlphanumeric(unit: number): boolean {
  return (unit >= 0x30 && unit <= 0x39) || ((unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a);
}

/** https://tc39.es/ecma262/#sec-regexp.escape */
function escape(text: unknown): string {
  if (typeof text !== 'string') throw typeError('RegExp.escape', 'the argument is not a string');
  let result = '';
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    // A leading letter or digit could be read as part of an escape that precedes it.
    result += index === 0 && isAlphanumeric(unit) ? hex(unit) : EncodeForRegExpEscape(text.charAt(index));
  }
  return replaceLoneSurrogates(result, hex);
}

// Libraries have long had a function of this name that escapes less. Safari truncates a code point to 16 bits, and may
// escape the result.
export const feature = defineFeature(
  () => RegExp,
  'escape',
  escape,
  (native) => native('ab\ud840\udc2a') === '\\x61b\ud840\udc2a'
);

/**
 * Escapes a string for use in a pattern.
 * @example regexpEscape('(a)'); // '\\(a\\)'
 */
export const regexpEscape: (text: string) => string = ponyfill(feature);
