// Inserts a line of code at the top of a chunk, so that the code after it only moves down by one line.
import { inlineMapOf, mapCommentOf, withInlineMap } from '../source-maps/comment';
import { shiftMapText } from '../source-maps/update';
import { directivesOf, headerLengthOf } from '../syntax/directives';
import { lineFinder } from '../syntax/lines';

export interface Prologue {
  offset: number;
  /** How many lines come before it. */
  line: number;
  text: string;
}

/** The line goes after a hashbang and a licence. Directives take effect only at the very top, so it repeats them. */
export function prologueFor(code: string, statement: string): Prologue {
  const offset = headerLengthOf(code);
  return { offset, line: lineFinder(code.slice(0, offset))(offset) - 1, text: `${directivesOf(code)}${statement}\n` };
}

type Place = Pick<Prologue, 'line'>;

/** Shifts the code's inline source map, if it has one. */
export function withMapsShifted(code: string, place: Place, by?: 1 | -1): string {
  const { url, start } = mapCommentOf(code) ?? { url: '', start: 0 };
  const json = inlineMapOf(url);
  if (json === undefined) return code;
  return code.slice(0, start) + withInlineMap(url, shiftMapText(json, place.line, by)) + code.slice(start + url.length);
}

export function withPrologue(code: string, prologue: Prologue): string {
  return code.slice(0, prologue.offset) + prologue.text + withMapsShifted(code.slice(prologue.offset), prologue);
}
