// Puts a line of code at the top of a chunk, where all that comes after it only moves down by one line.

const COMMENT = String.raw`\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/`;

/** A hashbang, and the whole lines of comments that make a licence or a user script's header. */
const HEADER = new RegExp(String.raw`^(#!.*\r?\n)?(\s*(${COMMENT})[ \t]*\r?\n)*`);
const DIRECTIVE = new RegExp(String.raw`(?:\s|${COMMENT})*(["']use [\w :]+["'])\s*(?:;|(?=\n\s*[\w/"']))`, 'gy');

/** They count only at the very top, and so are said again. */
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

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,)[\w+/=]+(?=\s*$)/;

/** A source map at the end of the code is kept right. */
export function withPrologue(code: string, prologue: Prologue): string {
  const { offset, text } = prologue;
  const shifted = (encoded: string): string =>
    Buffer.from(shiftMapText(Buffer.from(encoded, 'base64').toString(), prologue)).toString('base64');
  return code.slice(0, offset) + text + code.slice(offset).replace(INLINE_MAP, shifted);
}

export const shiftMapText = (json: string, prologue: Prologue): string =>
  JSON.stringify(shiftMap(JSON.parse(json), prologue));

export function shiftMap<Map extends { mappings: string }>(map: Map, { line }: Prologue): Map {
  const lines = map.mappings.split(';');
  lines.splice(line, 0, '');
  return { ...map, mappings: lines.join(';') };
}
