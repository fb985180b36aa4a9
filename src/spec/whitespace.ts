import type { Callable } from '../types/internal';

// No regular expressions here: a match would overwrite RegExp.$1 and its kin.

export function isWhiteSpace(unit: number): boolean {
  if (unit < 0xa0) return unit === 0x20 || (unit >= 0x09 && unit <= 0x0d);
  return (
    (unit >= 0x2000 && unit <= 0x200a) ||
    '\xa0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff'.indexOf(String.fromCharCode(unit)) >= 0
  );
}

export function trimLeading(text: string): string {
  let start = 0;
  while (start < text.length && isWhiteSpace(text.charCodeAt(start))) start++;
  return text.slice(start);
}

export function trimTrailing(text: string): string {
  let end = text.length;
  while (end > 0 && isWhiteSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

/** V8 before 5.7 and Duktape trim U+180E, V8 3 and Safari 9 U+0085 or U+200B; MuJS trims ASCII alone. */
export function trimsExactly(trim: Callable): boolean {
  return (
    trim.call('\u180e') +
      trim.call('\x85') +
      trim.call('\u200b') +
      trim.call('\u1680\u2000\u202f\u205f\u3000\ufeff') ===
    '\u180e\x85\u200b'
  );
}
