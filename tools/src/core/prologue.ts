// Inserts a line of code at the top of a chunk, so that the code after it only moves down by one line.

const COMMENT = String.raw`\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/`;

/** Matches a hashbang, and the whole comment lines that form a licence or a user script's header. */
const HEADER = new RegExp(String.raw`^(#!.*\r?\n)?(\s*(${COMMENT})[ \t]*\r?\n)*`);
const DIRECTIVE = new RegExp(String.raw`(?:\s|${COMMENT})*(["']use [\w :]+["'])\s*(?:;|(?=\n\s*[\w/"']))`, 'gy');

/** Directives take effect only at the very top, so they are repeated there. */
export function directivesOf(code: string): string {
  return Array.from(code.matchAll(DIRECTIVE), ([, directive]) => `${directive};`).join('');
}

export interface Prologue {
  offset: number;
  /** How many lines come before it. */
  line: number;
  text: string;
}

export function prologueFor(code: string, statement: string): Prologue {
  const [header] = HEADER.exec(code)!;
  const text = `${directivesOf(code.slice(header.length))}${statement}\n`;
  return { offset: header.length, line: header.split('\n').length - 1, text };
}

type Place = Pick<Prologue, 'line'>;

/** A source map has either mappings or sections. */
interface SourceMap {
  mappings?: string;
  sections?: { offset: { line: number }; map: SourceMap }[];
}

/** Returns the source map for code in which a line was inserted at `line`, or removed from there. */
export function shiftMap<Map extends SourceMap>(map: Map, { line }: Place, by: 1 | -1 = 1): Map {
  if (map.sections) {
    const sections = map.sections.map((section) =>
      section.offset.line >= line
        ? { ...section, offset: { ...section.offset, line: section.offset.line + by } }
        : { ...section, map: shiftMap(section.map, { line: line - section.offset.line }, by) }
    );
    return { ...map, sections };
  }
  const lines = map.mappings!.split(';');
  if (line < lines.length) lines.splice(line, by === 1 ? 0 : 1, ...(by === 1 ? [''] : []));
  return { ...map, mappings: lines.join(';') };
}

export const shiftMapText = (json: string, place: Place, by?: 1 | -1): string =>
  JSON.stringify(shiftMap(JSON.parse(json), place, by));

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,)[\w+/=]+(?=\s*$)/i;

/** Shifts an inline source map at the end of the code. */
export const withMapsShifted = (code: string, place: Place, by?: 1 | -1): string =>
  code.replace(INLINE_MAP, (encoded) =>
    Buffer.from(shiftMapText(Buffer.from(encoded, 'base64').toString(), place, by)).toString('base64')
  );

export function withPrologue(code: string, prologue: Prologue): string {
  return code.slice(0, prologue.offset) + prologue.text + withMapsShifted(code.slice(prologue.offset), prologue);
}
