// Parses the structure of a pattern, whose groups have no names any more. What each atom matches is left to `readSet`.
import { hasFlag } from '../regexp/create';
import { endOfClass, type Rewritten, syntaxError } from '../regexp/rewrite';
import { execUnseen } from './legacy-statics';
import type { CharSet, Pattern, SetReader, Term } from './types';
import { OMIT_EMULATED_FLAGS, OMIT_MESSAGES } from '../../host/assumptions';
import { createObject } from '../../host/natives';

// Each of these matches at the start of any text, and so never searches ahead.
const TOKEN = /\((?:\?(?::|<?[=!]))?|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|\d+|[\s\S])|[\s\S]?/;
const UNICODE_ATOM =
  /\\[upP]\{[^}]*\}|\\u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|[\ud800-\udbff][\udc00-\udfff]|/;
const LEGACY_ESCAPE = /\\(?:[0-3][0-7]{0,2}|[4-7][0-7]?|\d)|/;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)|/;

export const isLookbehind = ({ token }: Term): boolean => token.length === 4 && token.charAt(0) === '(';

export const isLookaround = ({ token }: Term): boolean => token.slice(0, 2) === '(?' && token !== '(?:';

export const isNegative = ({ token }: Term): boolean => token.slice(-1) === '!';

export const isAssertion = ({ token }: Term): boolean => ['^', '$', '\\b', '\\B'].indexOf(token) >= 0;

/** https://tc39.es/ecma262/#sec-parsepattern */
export function ParsePattern(
  { pattern, groupCount }: Rewritten,
  flags: string,
  readSet: SetReader,
  allowsLookbehind: unknown
): Pattern {
  const isUnicode = !OMIT_EMULATED_FLAGS && hasFlag(flags, 'u');
  const sets: Record<string, CharSet> = createObject(null);
  const setOf = (atom: string): CharSet => (sets['$' + atom] ||= readSet(atom, flags));
  let position = 0;
  let nextGroup = 0;

  function fail(cause: string): never {
    throw syntaxError(pattern, OMIT_MESSAGES ? 'invalid syntax' : cause);
  }

  function take(syntax: RegExp): string[] {
    // This avoids `lastIndex`, which counts bytes on MuJS.
    const match = execUnseen(syntax, pattern.slice(position)) || [''];
    position += match[0].length;
    return match;
  }

  const isBackreference = (token: string): boolean =>
    token.charAt(0) === '\\' && token.charAt(1) > '0' && +token.slice(1) <= groupCount;

  function takeToken(): string {
    const start = position;
    const token = (isUnicode && take(UNICODE_ATOM)[0]) || take(TOKEN)[0];
    if (token === '[') {
      position = endOfClass(pattern, start);
      if (position > pattern.length) fail('unterminated class');
    } else if (isUnicode) {
      const isNumber = token.charAt(0) === '\\' && token.length > 2 && +token.slice(1) >= 0;
      if (['{', '}', ']'].indexOf(token) >= 0 || (isNumber && !isBackreference(token))) fail('invalid character');
    } else if (!isBackreference(token)) {
      // Without `u`, a number that names no group is an octal escape, and a `\c` without a letter is a backslash.
      position = start;
      if (!take(LEGACY_ESCAPE)[0]) position += token === '\\c' ? 1 : token.length;
    }
    return pattern.slice(start, position);
  }

  function takeQuantifier(term: Term): void {
    const [text, sign, min, comma, max, lazy] = take(QUANTIFIER);
    if (!text) return;
    if (isAssertion(term) || (isUnicode ? isLookaround(term) : isLookbehind(term))) fail('nothing to repeat');
    term.min = sign ? +(sign === '+') : +min;
    term.max = sign === '?' ? 1 : sign || comma ? +(max || Infinity) : +min;
    term.isLazy = !!lazy;
    if (term.min > term.max) fail('numbers out of order');
  }

  function takeAlternatives(): Term[][] {
    const alternatives: Term[][] = [[]];
    for (let char; (char = pattern.charAt(position)) && char !== ')';) {
      if (char === '|') {
        position++;
        alternatives.push([]);
        continue;
      }
      if (take(QUANTIFIER)[0]) fail('nothing to repeat');
      const term = termFor(takeToken());
      if (char === '(' && pattern.charAt(position++) !== ')') fail('unterminated group');
      takeQuantifier(term);
      alternatives[alternatives.length - 1].push(term);
    }
    return alternatives;
  }

  function termFor(token: string): Term {
    const term: Term = { token, min: 1, max: 1, isLazy: false, firstGroup: nextGroup, endOfGroups: 0 };
    if (token === '(') nextGroup++;
    if (isLookbehind(term) && !allowsLookbehind) fail('lookbehind is not supported');
    if (token.charAt(0) === '(') term.alternatives = takeAlternatives();
    else if (token === '\\') term.set = position < pattern.length ? setOf('\\\\') : fail('lone backslash');
    else if (token === '.' && hasFlag(flags, 's')) term.set = setOf('[\\s\\S]');
    else if (!isAssertion(term) && !isBackreference(token)) term.set = setOf(token);
    term.endOfGroups = nextGroup;
    return term;
  }

  const root = termFor('(');
  if (position < pattern.length) fail("unmatched ')'");
  return { root, flags, setOf };
}
