// The comment in which a script names or contains its source map.
import jsTokens from 'js-tokens';
import { isBlank } from '../syntax/directives';

export interface MapComment {
  url: string;
  /** Where the URL starts in the script. */
  start: number;
}

const MAP_COMMENT = /\/[/*][#@]\s*sourceMappingURL=([^\s*'"`]+)/g;
const DATA_URL = /^(data:[^,]*?(;base64)?,)(.*)/i;

function hasOnlyComments(code: string): boolean {
  for (const { type } of jsTokens(code)) if (!isBlank(type)) return false;
  return true;
}

/** The last one counts. Text that looks like it, in a string of the program, has code after it on its line. */
export function mapCommentOf(code: string): MapComment | undefined {
  const match = [...code.matchAll(MAP_COMMENT)].at(-1);
  if (!match) return undefined;
  const end = match.index + match[0].length;
  const isComment = /^[ \t]*(\*\/|$)/.test(/.*/.exec(code.slice(end))![0]) && hasOnlyComments(code.slice(match.index));
  const startsLine = /^[\n\r]?$/.test(code[match.index - 1] ?? '');
  return isComment || (startsLine && !code.includes('`', end))
    ? { url: match[1], start: end - match[1].length }
    : undefined;
}

/** The text of a map that is inside its URL. Throws if it is not properly encoded. */
export function inlineMapOf(url: string): string | undefined {
  const [, , isBase64, data] = DATA_URL.exec(url) ?? [];
  if (data === undefined) return undefined;
  return isBase64 ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data);
}

/** Passes the script's inline source map through `update`, if it has one. */
export function withInlineMapUpdated(code: string, update: (json: string) => string): string {
  const { url, start } = mapCommentOf(code) ?? { url: '', start: 0 };
  const [, prefix, isBase64] = DATA_URL.exec(url) ?? [];
  if (!prefix) return code;
  const json = update(inlineMapOf(url)!);
  const escape = (mark: string): string => `%${mark.charCodeAt(0).toString(16)}`;
  const data = isBase64 ? Buffer.from(json).toString('base64') : encodeURIComponent(json).replace(/['*]/g, escape);
  return code.slice(0, start) + prefix + data + code.slice(start + url.length);
}
