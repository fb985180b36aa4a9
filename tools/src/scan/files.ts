import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../errors';

/** Twice the largest real bundles. The tree of a minified file much larger would not fit in the string that the parser returns it in. */
export const MAX_FILE_BYTES = 20 * 1024 * 1024;

export function isSourceFile(path: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(path) && !/\.d\.[cm]?ts$/i.test(path);
}

/** The files named, and the source files under the folders named. Inside a folder, node_modules and .git are passed over. */
export function findFiles(paths: string[]): string[] {
  const seen = new Set<string>();

  function visit(path: string, isNamed: boolean): string[] {
    let real;
    try {
      real = realpathSync(path);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // A link that dangles or points at itself holds no code.
      if (!isNamed && (code === 'ENOENT' || code === 'ELOOP')) return [];
      throw new UsageError(`${path}: ${code === 'ENOENT' ? 'no such file or folder' : `cannot be read (${code})`}`);
    }
    if (seen.has(real)) return [];
    const stats = statSync(real);
    if (!stats.isDirectory() && !(stats.isFile() && (isNamed || isSourceFile(path)))) return [];
    seen.add(real);
    if (stats.isDirectory()) {
      const names = readdirSync(path).filter((name) => name !== 'node_modules' && name !== '.git');
      return names.sort().flatMap((name) => visit(join(path, name), false));
    }
    if (stats.size > MAX_FILE_BYTES)
      throw new UsageError(`${path}: is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB for one file`);
    return [path];
  }

  const files = paths.flatMap((path) => visit(path, true));
  if (!files.length) throw new UsageError(`no JavaScript or TypeScript file in ${paths.join(', ')}`);
  return files;
}

/**
 * Source text starts in ASCII, so even without a byte order mark a zero byte tells UTF-16. The names
 * of built-ins are ASCII too, so any code page may pass for Latin-1.
 */
export function readSource(path: string): string {
  const bytes = readFileSync(path);
  const isLittleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0);
  const isBigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0);
  return new TextDecoder(
    isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : isUtf8(bytes) ? 'utf-8' : 'latin1'
  ).decode(bytes);
}
