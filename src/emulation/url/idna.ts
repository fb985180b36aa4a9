import { attempt } from '../../host/attempt';
import { CodePointAt, codePointSize, UTF16EncodeCodePoint } from '../../operations/strings';
import { WHITE_SPACE } from '../../operations/whitespace';

// The part of UTS #46 that needs no tables: see docs/limits.md.

// Each table lists ranges by their first and last code point. Together they cover all invisible characters.
const IGNORED = [
  0xad, 0xad, 0x34f, 0x34f, 0x115f, 0x1160, 0x17b4, 0x17b5, 0x180b, 0x180f, 0x200b, 0x200b, 0x2060, 0x2064, 0x206a,
  0x206f, 0x3164, 0x3164, 0xfe00, 0xfe0f, 0xfeff, 0xfeff, 0xffa0, 0xffa0, 0x1bca0, 0x1bca3, 0x1d173, 0x1d17a, 0xe0100,
  0xe01ef,
];
const REFUSED = [
  0x80, 0x9f, 0x600, 0x605, 0x61c, 0x61c, 0x6dd, 0x6dd, 0x70f, 0x70f, 0x890, 0x891, 0x8e2, 0x8e2, 0x200e, 0x200f,
  0x202a, 0x202e, 0x2065, 0x2069, 0xe000, 0xf8ff, 0xfdd0, 0xfdef, 0xfff0, 0xffff, 0x110bd, 0x110bd, 0x110cd, 0x110cd,
  0x13430, 0x1343f, 0xe0000, 0x10ffff,
];

function mapCodePoint(codePoint: number, index?: number, codePoints?: number[]): string {
  const isWithin = (first: number, last: number): boolean => codePoint >= first && codePoint <= last;
  const isIn = (ranges: number[]): boolean =>
    ranges.some((first, place) => !(place % 2) && isWithin(first, ranges[place + 1]));
  const char = UTF16EncodeCodePoint(codePoint);
  if (isIn(IGNORED)) return '';
  if (codePoint === 0x3002 || codePoint === 0xff61) return '.';
  // Fullwidth ASCII, and the alphabets of mathematics.
  if (isWithin(0xff01, 0xff5e)) return mapCodePoint(codePoint - 0xfee0);
  if (isWithin(0x1d400, 0x1d6a3)) return mapCodePoint(97 + ((codePoint - 0x1d400) % 26));
  // A joiner has a meaning only after a letter of the Arabic, Indic and neighbouring scripts.
  const isStrayJoiner =
    isWithin(0x200c, 0x200d) && !(codePoints![index! - 1] >= 0x600 && codePoints![index! - 1] < 0x2000);
  const isRefused = WHITE_SPACE[char] || isIn(REFUSED) || isStrayJoiner || (codePoint & 0xfffe) === 0xfffe;
  // A space is forbidden in a domain, so the domain is rejected later.
  return isRefused ? ' ' : char.toLowerCase();
}

function codePointsOf(text: string): number[] {
  const codePoints = [];
  for (let index = 0; index < text.length; index += codePointSize(text, index))
    codePoints.push(CodePointAt(text, index));
  return codePoints;
}

/** Punycode takes quadratic time, and no resolver accepts a label of even a tenth of this length. */
const LONGEST_LABEL = 1000;

const digitOf = (value: number): string => String.fromCharCode(value + (value < 26 ? 97 : 22));

function adaptBias(delta: number, count: number, isFirst: boolean): number {
  let scaled = Math.floor(delta / (isFirst ? 700 : 2));
  let bias = 0;
  for (scaled += Math.floor(scaled / count); scaled > 455; bias += 36) scaled = Math.floor(scaled / 35);
  return bias + Math.floor((36 * scaled) / (scaled + 38));
}

function encodeDelta(delta: number, bias: number): string {
  let digits = '';
  for (let rest = delta, position = 36; ; position += 36) {
    const threshold = Math.min(Math.max(position - bias, 1), 26);
    if (rest < threshold) return digits + digitOf(rest);
    digits += digitOf(threshold + ((rest - threshold) % (36 - threshold)));
    rest = Math.floor((rest - threshold) / (36 - threshold));
  }
}

/** https://www.rfc-editor.org/rfc/rfc3492 */
function toPunycode(label: string): string {
  const basic = label
    .split('')
    .filter((char) => char < '\x80')
    .join('');
  if (basic === label) return label;
  if (label.length > LONGEST_LABEL || label.slice(0, 4) === 'xn--') return ' ';
  const codePoints = codePointsOf(label);
  let result = 'xn--' + (basic && basic + '-');
  let count = basic.length;
  let bias = 72;
  for (let floor = 128, delta = 0; count < codePoints.length; floor++, delta++) {
    let least = Infinity;
    for (const codePoint of codePoints) if (codePoint >= floor) least = Math.min(least, codePoint);
    delta += (least - floor) * (count + 1);
    floor = least;
    for (const codePoint of codePoints) {
      if (codePoint < floor) delta++;
      if (codePoint !== floor) continue;
      result += encodeDelta(delta, bias);
      bias = adaptBias(delta, count + 1, count++ === basic.length);
      delta = 0;
    }
  }
  return result;
}

/** A host with its own URL has the full tables, so its answer is used if it gives one. */
export const domainHooks: { toASCII: ((domain: string) => string | undefined) | undefined } = { toASCII: undefined };

/** https://url.spec.whatwg.org/#concept-domain-to-ascii */
export function domainToASCII(domain: string): string {
  let index = 0;
  while (domain.charCodeAt(index) < 128) index++;
  if (index === domain.length) return domain.toLowerCase();
  const ascii = domainHooks.toASCII?.(domain);
  if (ascii !== undefined) return ascii;
  // An engine may lack the method, or the Unicode data for this form.
  const compatible = attempt(() => domain.normalize('NFKC')) || domain;
  return codePointsOf(compatible).map(mapCodePoint).join('').split('.').map(toPunycode).join('.');
}
