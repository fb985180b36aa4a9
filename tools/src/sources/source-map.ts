// Follows an offset in a built file through its source map.
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FlattenMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';
import { inlineMapOf, mapCommentOf } from '../source-maps/comment';
import { positionFinder } from '../syntax/lines';

/** Lines and columns start at 1. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

export type Locator = (offset: number) => Position;

/** Bundlers name sources as in `webpack://app/./src/a.js`, relative to the project and not to the map. */
const BUNDLER_PREFIX = /^[a-z][\w-]+:\/\/[^/]*\/(\.\/)?/;

type Reader = (path: string) => string;

interface SourceMap {
  traced: TraceMap;
  folder: string;
}

/** A map that is missing or damaged is no error, since the file's own positions can be reported instead. */
function sourceMapOf(file: string, text: string, read: Reader): SourceMap | undefined {
  const url = mapCommentOf(text)?.url;
  try {
    const json = url && inlineMapOf(url);
    if (json) return { traced: new FlattenMap(json), folder: dirname(file) };
    const isLocal = url && !/^(\w+:|\/)/.test(url);
    const path = isLocal ? join(dirname(file), decodeURIComponent(url.split('?')[0])) : `${file}.map`;
    return { traced: new FlattenMap(read(path)), folder: dirname(path) };
  } catch {
    return undefined;
  }
}

function pathOf(source: string, folder: string): string {
  if (source.startsWith('file:///')) return fileURLToPath(source);
  if (BUNDLER_PREFIX.test(source)) return source.replace(BUNDLER_PREFIX, '');
  return isAbsolute(source) ? source : join(folder, source);
}

/** With `read`, it follows the source map that the file names or contains, or that lies beside it. */
export function locatorFor(file: string, text: string, read?: Reader): Locator {
  const positionAt = positionFinder(text);
  let map: SourceMap | undefined | null = null;
  return (offset) => {
    const { line, column } = positionAt(offset);
    if (map === null) map = read && sourceMapOf(file, text, read);
    const original = map && originalPositionFor(map.traced, { line, column: column - 1 });
    if (!map || !original?.source) return { file, line, column };
    return { file: pathOf(original.source, map.folder), line: original.line, column: original.column + 1 };
  };
}
