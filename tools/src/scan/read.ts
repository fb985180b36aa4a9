import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { UsageError } from '../util/errors';
import { attemptOn } from '../util/files';

/** The name of standard input, as a path. */
export const STDIN = '-';

/**
 * This is twice the size of the largest real bundles. The tree of a much larger minified file would not fit in the
 * string that the parser returns.
 */
export const MAX_FILE_BYTES = 20 * 1024 * 1024;

export const tooLarge = (path: string): UsageError =>
  new UsageError(`${path}: is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB for one file`);

/**
 * Source text starts with ASCII, so a zero byte shows UTF-16 even without a byte order mark. The names of built-ins are
 * ASCII too, so any code page can be read as Latin-1.
 */
export function encodingOf(bytes: Buffer): 'utf-16le' | 'utf-16be' | 'utf-8' | 'latin1' {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'latin1';
}

export function readSource(path: string): string {
  const isStdin = path === STDIN || path === '/dev/stdin';
  if (!isStdin && statSync(path).size > MAX_FILE_BYTES) throw tooLarge(path);
  const bytes = attemptOn(path, 'read', () => readFileSync(isStdin ? 0 : path));
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}
