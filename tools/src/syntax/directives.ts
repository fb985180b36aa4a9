// Reads what stands at the very top of a script. Only those few tokens are looked at, so this needs no parser.
import jsTokens from 'js-tokens';

/** After a line break, these continue the expression that a string began. Any other token starts a statement. */
const CONTINUES = /^(`[^]*|in|instanceof|(?!\+\+|--|[{}!~;]$)[-+*/%<>=!&|^?.,([]\W*)$/;

/** The length of a hashbang, and of the whole comment lines that form a licence or a user script's header. */
export function headerLengthOf(code: string): number {
  let [offset, length, isAfterComment] = [0, 0, false];
  for (const { type, value } of jsTokens(code)) {
    if (!isBlank(type)) break;
    offset += value.length;
    if (type === 'LineTerminatorSequence' && isAfterComment) length = offset;
    if (type !== 'WhiteSpace') isAfterComment = type.endsWith('Comment');
  }
  return length;
}

/** Returns the script's directives, such as `'use strict';`, on one line. */
export function directivesOf(code: string): string {
  let directives = '';
  let text: string | undefined;
  let isOnNewLine = false;
  for (const { type, value } of jsTokens(code)) {
    if (isBlank(type)) {
      isOnNewLine ||= /[\n\r\u2028\u2029]/.test(value);
      continue;
    }
    if (text) {
      if (value !== ';' && (!isOnNewLine || CONTINUES.test(value))) return directives;
      // A string that spans lines means nothing as a directive.
      if (!/[\n\r\u2028\u2029]/.test(text)) directives += `${text};`;
      text = undefined;
      if (value === ';') continue;
    }
    if (type !== 'StringLiteral') return directives;
    [text, isOnNewLine] = [value, false];
  }
  return text ? `${directives}${text};` : directives;
}

export const isBlank = (type: string): boolean => /Comment$|^WhiteSpace$|^LineTerminator/.test(type);
