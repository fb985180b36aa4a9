import { rangeError, typeError } from '../host/errors';
import { classOf } from '../host/natives';
import { MATCH } from '../host/symbols';
import { ToLength, ToString } from './conversion';
import { IsObject, RequireObjectCoercible } from './testing';

export function thisString(value: unknown, method: string): string {
  return typeof value === 'string' ? value : ToString(RequireObjectCoercible(value, method));
}

/** How many code units, 1 or 2, the code point at `index` takes. */
export function codePointSize(text: string, index: number): number {
  return (text.charCodeAt(index) & 0xfc00) === 0xd800 && (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00 ? 2 : 1;
}

/** https://tc39.es/ecma262/#sec-codepointat */
export function CodePointAt(text: string, index: number): number {
  const first = text.charCodeAt(index);
  return codePointSize(text, index) === 1 ? first : (first - 0xd800) * 0x400 + text.charCodeAt(index + 1) + 0x2400;
}

/** https://tc39.es/ecma262/#sec-utf16encodecodepoint */
export function UTF16EncodeCodePoint(codePoint: number): string {
  return codePoint < 0x10000
    ? String.fromCharCode(codePoint)
    : String.fromCharCode(0xd7c0 + (codePoint >> 10), 0xdc00 + (codePoint & 0x3ff));
}

/** The index of the first lone surrogate at or after `start`, or -1. */
export function indexOfLoneSurrogate(text: string, start: number): number {
  for (let index = start; index < text.length; index++) {
    if ((text.charCodeAt(index) & 0xf800) !== 0xd800) continue;
    if (codePointSize(text, index) === 1) return index;
    index++;
  }
  return -1;
}

export function replaceLoneSurrogates(text: string, replace: (unit: number) => string): string {
  let result = '';
  let start = 0;
  for (let index; (index = indexOfLoneSurrogate(text, start)) >= 0; start = index + 1) {
    result += text.slice(start, index) + replace(text.charCodeAt(index));
  }
  return result + text.slice(start);
}

export function repeatString(text: string, count: number): string {
  let result = '';
  for (let left = count, doubled = text; left > 0; left = Math.floor(left / 2)) {
    if (left % 2) result += doubled;
    if (left > 1) doubled += doubled;
  }
  return result;
}

/** What `padStart` and `padEnd` add to `text`. */
export function padding(text: string, maxLength: unknown, fillString: unknown, method: string): string {
  const missing = ToLength(maxLength) - text.length;
  if (missing <= 0) return '';
  let filler = fillString === undefined ? ' ' : ToString(fillString);
  if (filler) checkStringLength(missing, method);
  while (filler && filler.length < missing) filler += filler;
  return filler.length > missing ? filler.slice(0, missing) : filler;
}

/** https://tc39.es/ecma262/#sec-isregexp */
export function IsRegExp(value: unknown): boolean {
  if (!IsObject(value)) return false;
  const matcher = value[MATCH];
  return matcher === undefined ? classOf(value) === 'RegExp' : !!matcher;
}

/** The argument of `includes`, `startsWith` and `endsWith`. */
export function toSearchString(value: unknown, method: string): string {
  if (IsRegExp(value)) throw typeError(method, 'the search string is a regular expression');
  return ToString(value);
}

export function clampPosition(position: unknown, text: string): number {
  return Math.min(ToLength(position), text.length);
}

/** Old engines crash, instead of throwing, when they try to build a string that is too long for any of them. */
export function checkStringLength(length: number, method: string): void {
  if (length > 0x1fffffe8) throw rangeError(method, 'the result would be too long');
}

/** Returns NaN for a code unit that is not a hexadecimal digit. */
export function hexDigit(unit: number): number {
  const letter = (unit | 32) - 87;
  return unit >= 48 && unit <= 57 ? unit - 48 : letter >= 10 && letter <= 15 ? letter : NaN;
}
