import { readFileSync, statSync } from 'node:fs';
import { isPageName } from '../html/page-names';
import { decode } from '../util/encoding';
import { UsageError } from '../util/errors';
import { attemptOn } from '../util/files';
import { MAX_FILE_BYTES, tooLarge } from './file-types';

/** The name of standard input, as a path. */
export const STDIN = '-';

export function readSource(path: string): string {
  const isStdin = path === STDIN || path === '/dev/stdin';
  if (!isStdin && statSync(path).size > MAX_FILE_BYTES) throw tooLarge(path);
  const bytes = attemptOn(path, 'read', () => readFileSync(isStdin ? 0 : path));
  const text = decode(bytes, isPageName(path));
  if (text.slice(0, 2).includes('\0'))
    throw new UsageError(`${path}: is not text, or is UTF-16 with no byte order mark`);
  return text;
}
