// Reads an atom by the rules of the flag `u`, for an engine that lacks that flag or `\p{}`.
import { reader } from '../packed-integers';
import { hasFlag } from '../regexp/create';
import { syntaxError } from '../regexp/rewrite';
import { CASE_CYCLES } from './generated-cases';
import { execUnseen } from './legacy-statics';
import { complement, contains, merge, toClass } from './ranges';
import type { CharSet, Ranges } from './types';
import { enumerableKeys } from '../../host/natives';
import { once } from '../../host/once';
import { CodePointAt } from '../../operations/strings';
import { WHITE_SPACE } from '../../operations/whitespace';

export type PropertyFinder = (name: string) => Ranges | undefined;

/** For each letter, the next of those that differ from it only in case. The last leads back to the first. */
const nextCases = once(() => {
  const next: Record<number, number> = {};
  const input = reader(CASE_CYCLES);
  for (let codePoint = 0; !input.isDone();) next[(codePoint += input.next())] = codePoint + input.next();
  return next;
});

function containsInAnyCase(ranges: Ranges, codePoint: number): boolean {
  const next = nextCases();
  for (let other = next[codePoint]; other && other !== codePoint; other = next[other])
    if (contains(ranges, other)) return true;
  return contains(ranges, codePoint);
}

const DIGITS = [0x30, 0x3a];
const WORD = [0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b];
/** The long s and the Kelvin sign are cases of `s` and `k`. */
const CASES_OF_WORD = [0x17f, 0x180, 0x212a, 0x212b];
const LINE_BREAKS = [0xa, 0xb, 0xd, 0xe, 0x2028, 0x202a];

function spaces(): Ranges {
  const ranges = [];
  for (const char of enumerableKeys(WHITE_SPACE)) ranges.push(char.charCodeAt(0), char.charCodeAt(0) + 1);
  return merge(ranges);
}

/** The groups are the letter of a class escape, a hexadecimal escape, and any other escape. */
const ESCAPE = /\\(?:([dswDSW]|[pP](?=\{))|(u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2})|(c[a-zA-Z]|0\d|[\s\S]?))/;

export function readUnicodeSet(atom: string, flags: string, findProperty?: PropertyFinder): CharSet {
  const ignoresCase = hasFlag(flags, 'i');
  const isClass = atom.charAt(0) === '[';
  const isNegated = isClass && atom.charAt(1) === '^';
  const text = isClass ? atom.slice(isNegated ? 2 : 1, -1) : atom;
  let position = 0;

  function fail(cause: string): never {
    throw syntaxError(atom, cause);
  }

  function readClassEscape(letter: string): Ranges {
    const kind = letter.toLowerCase();
    let ranges: Ranges | undefined = kind === 'd' ? DIGITS : ignoresCase ? WORD.concat(CASES_OF_WORD) : WORD;
    if (kind === 's') ranges = spaces();
    if (kind === 'p') {
      const end = text.indexOf('}', position);
      ranges = end > 0 ? findProperty?.(text.slice(position + 1, end)) : undefined;
      position = end + 1;
    }
    if (!ranges) fail('invalid property name');
    return kind === letter ? ranges : complement(ranges);
  }

  /** An escaped lead surrogate and an escaped trail surrogate are one character. */
  function readHexEscape(escape: string): number {
    const isBraced = escape.charAt(1) === '{';
    const value = parseInt(escape.slice(isBraced ? 2 : 1), 16);
    if (value > 0x10ffff) fail('invalid Unicode escape');
    const isLead = !isBraced && value >> 10 === 0x36;
    if (!isLead || !execUnseen(/^\\u[dD][c-fC-F][\da-fA-F]{2}/, text.slice(position, position + 6))) return value;
    position += 6;
    return CodePointAt(String.fromCharCode(value, parseInt(text.slice(position - 4, position), 16)), 0);
  }

  /** Returns a code point, or the ranges of a class escape. */
  function readMember(): number | Ranges {
    const codePoint = CodePointAt(text, position);
    if (text.charAt(position) !== '\\') {
      position += codePoint > 0xffff ? 2 : 1;
      return codePoint;
    }
    const [escape, classEscape, hexEscape, other] = execUnseen(ESCAPE, text.slice(position))!;
    position += escape.length;
    if (classEscape) return readClassEscape(classEscape);
    if (hexEscape) return readHexEscape(hexEscape);
    if (other.length === 2 && other.charAt(0) === 'c') return other.charCodeAt(1) % 32;
    const control = 'btnvfr'.indexOf(other);
    if (other && control >= 0) return 8 + control;
    if (other === '0') return 0;
    if (other.length !== 1 || ('^$\\.*+?()[]{}|/' + (isClass ? '-' : '')).indexOf(other) < 0) fail('invalid escape');
    return other.charCodeAt(0);
  }

  function readMembers(): Ranges {
    let ranges: number[] = [];
    while (position < text.length) {
      const first = readMember();
      const isRange = text.charAt(position) === '-' && position + 1 < text.length;
      if (isRange) position++;
      const last = isRange ? readMember() : first;
      if (typeof first === 'number' && typeof last === 'number' && first <= last) ranges.push(first, last + 1);
      else if (isRange) fail('invalid range');
      else ranges = ranges.concat(first);
    }
    return merge(ranges);
  }

  const members = atom === '.' ? complement(LINE_BREAKS) : readMembers();
  if (ignoresCase) return { has: (codePoint) => containsInAnyCase(members, codePoint) !== isNegated };
  const ranges = isNegated ? complement(members) : members;
  return {
    has: (codePoint) => contains(ranges, codePoint),
    atom: toClass(ranges),
    isLoose: ranges[ranges.length - 1] > 0xd800,
  };
}
