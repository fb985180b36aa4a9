import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { UsageError } from '../errors';
import { hasEmbeddedScripts } from './embedded';
import { MAX_FILE_BYTES, tooLarge } from './limits';

/** The name of standard input, as a path. */
export const STDIN = '-';

export function isSourceFile(path: string): boolean {
  return (/\.[cm]?[jt]sx?$/i.test(path) && !/\.d\.[cm]?ts$/i.test(path)) || hasEmbeddedScripts(path);
}

/** The files named, and the source files under the folders or matching the globs named. Inside a folder, node_modules and .git are passed over. */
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
    return [path];
  }

  function expand(path: string): string[] {
    if (path === STDIN || path === '/dev/stdin') return [path];
    if (existsSync(path)) return statSync(path).isFIFO() ? [path] : visit(path, true);
    if (!isDynamicPattern(path)) return visit(path, true);
    const ignore = path.includes('node_modules') ? [] : ['**/node_modules/**'];
    const matches = globSync(path, { ignore, absolute: isAbsolute(path), expandDirectories: false }).sort();
    if (!matches.length) throw new UsageError(`${path}: matches no file`);
    return matches.flatMap((match) => visit(match, false));
  }
  const files = paths.flatMap(expand);
  if (!files.length) throw new UsageError(`no JavaScript or TypeScript file in ${paths.join(', ')}`);
  return files;
}

/**
 * Source text starts in ASCII, so even without a byte order mark a zero byte tells UTF-16. The names
 * of built-ins are ASCII too, so any code page may pass for Latin-1.
 */
export function readSource(path: string): string {
  const isStdin = path === STDIN || path === '/dev/stdin';
  if (!isStdin && statSync(path).size > MAX_FILE_BYTES) throw tooLarge(path);
  const bytes = readFileSync(isStdin ? 0 : path);
  const isLittleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0);
  const isBigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0);
  return new TextDecoder(
    isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : isUtf8(bytes) ? 'utf-8' : 'latin1'
  ).decode(bytes);
}
