import { OMIT_NAMED_GROUPS, OMIT_PATTERN_FLAGS } from '../../host/assumptions';
import { createObject } from '../../host/natives';
import { indexOfLoneSurrogate, UTF16EncodeCodePoint } from '../../operations/strings';

export interface GroupName {
  name: string;
  index: number;
}

export interface Rewritten {
  pattern: string;
  groupCount: number;
  names: GroupName[];
}

export function syntaxError(pattern: string, cause: string): SyntaxError {
  return new SyntaxError('RegExp: ' + cause + ' in /' + pattern + '/');
}

/** Decodes the `\uXXXX` and `\u{X}` escapes of a group name. A bad one leaves its backslash. */
function decodeName(raw: string): string {
  const pieces = raw.split('\\u');
  for (let index = 1; index < pieces.length; index++) {
    const piece = pieces[index];
    const isBraced = piece.charAt(0) === '{';
    const digits = isBraced ? piece.slice(1, piece.indexOf('}')) : piece.slice(0, 4);
    const codePoint = +('0x' + digits + (isBraced || digits.length === 4 ? '' : '?'));
    pieces[index] =
      codePoint <= 0x10ffff ? UTF16EncodeCodePoint(codePoint) + piece.slice(digits.length + (isBraced ? 2 : 0)) : '\\';
  }
  return pieces.join('');
}

/** Exact for ASCII. Beyond it, telling letters from the rest would take Unicode tables. */
function isIdentifier(name: string): boolean {
  const isPart = (char: string, index: number): boolean =>
    char > '\x7f' || char.toLowerCase() !== char.toUpperCase() || (index ? '$_0123456789' : '$_').indexOf(char) >= 0;
  return !!name && name.split('').every(isPart) && indexOfLoneSurrogate(name, 0) < 0;
}

/** The index after the `]` of the class that opens at `start`. If there is none, it is beyond the pattern's end. */
export function endOfClass(pattern: string, start: number): number {
  let end = start;
  while (end < pattern.length && pattern.charAt(end) !== ']') end += pattern.charAt(end) === '\\' ? 2 : 1;
  return end + 1;
}

/** Splits a pattern into escapes, whole classes, `(?<` and single characters. */
export function tokenize(pattern: string): string[] {
  const tokens = [];
  for (let start = 0, end; start < pattern.length; start = end) {
    const char = pattern.charAt(start);
    end = start + (char === '\\' ? 2 : 1);
    if (char === '[') {
      end = endOfClass(pattern, end);
    } else if (char === '(' && pattern.charAt(end) === '?') {
      end += pattern.charAt(end + 1) === '<' && '=!'.indexOf(pattern.charAt(end + 2)) < 0 ? 2 : 1;
    }
    tokens[tokens.length] = pattern.slice(start, end);
  }
  return tokens;
}

/** Turns named groups into numbered ones and, for `dotAll`, each dot into a class. Linear in the pattern's length. */
export function rewritePattern(pattern: string, dotAll: boolean): Rewritten {
  const tokens = tokenize(pattern);
  const names: GroupName[] = [];
  const indexByName: Record<string, number> = createObject(null);
  let groupCount = 0;

  /** Removes the name that begins at `start`, and its `>`, from the tokens. */
  function takeName(start: number): string {
    const end = tokens.indexOf('>', start);
    const name = end < 0 ? '' : decodeName(tokens.slice(start, end).join(''));
    if (!isIdentifier(name)) throw syntaxError(pattern, 'invalid group name');
    for (let index = start; index <= end; index++) tokens[index] = '';
    return name;
  }

  tokens.forEach((token, position) => {
    if (!OMIT_PATTERN_FLAGS && token === '.' && dotAll) tokens[position] = '[\\s\\S]';
    if (token === '(' || token === '(?<') groupCount++;
    if (OMIT_NAMED_GROUPS || token !== '(?<') return;
    const name = takeName(position + 1);
    if (indexByName['$' + name]) throw syntaxError(pattern, 'duplicate group name');
    names.push({ name, index: (indexByName['$' + name] = groupCount) });
    // A `?` after the name must remain a syntax error, and not become the start of `(?`.
    tokens[position] = nextToken(tokens, position + 1) === '?' ? '(*' : '(';
  });

  // A reference may precede its group, and `\k` is a reference only in a pattern that has named groups.
  if (!OMIT_NAMED_GROUPS && names.length) {
    tokens.forEach((token, position) => {
      if (token.charAt(0) === '[' && tokenize(token.split('[').join('')).indexOf('\\k') >= 0)
        throw syntaxError(pattern, 'invalid escape');
      if (token !== '\\k') return;
      const index = tokens[position + 1] === '<' && indexByName['$' + takeName(position + 2)];
      if (!index) throw syntaxError(pattern, 'invalid named reference');
      // The group stops a following digit from being read as part of the number.
      tokens[position] = '(?:\\' + index;
      tokens[position + 1] = ')';
    });
  }
  return { pattern: tokens.join(''), groupCount, names };
}

function nextToken(tokens: string[], start: number): string {
  let index = start;
  while (tokens[index] === '') index++;
  return tokens[index];
}

/** https://tc39.es/ecma262/#sec-escaperegexppattern */
export function EscapeRegExpPattern(pattern: string): string {
  const escapeLineBreak = (char: string): string =>
    ['\\n', '\\r', '\\u2028', '\\u2029']['\n\r\u2028\u2029'.indexOf(char)] || char;
  const escapeToken = (token: string): string =>
    token === '/' ? '\\/' : token.split('').map(escapeLineBreak).join('');
  return tokenize(pattern).map(escapeToken).join('') || '(?:)';
}
