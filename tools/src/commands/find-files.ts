import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { isSourceFile } from '../scan/file-types';
import { STDIN } from '../scan/read';
import { UsageError } from '../util/errors';
import { attemptOn } from '../util/files';

/**
 * Returns the named files, and the source files in the named folders or globs. Inside a folder, node_modules and .git
 * are skipped.
 */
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
      const names = attemptOn(path, 'read', () => readdirSync(path)).filter(
        (name) => name !== 'node_modules' && name !== '.git'
      );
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
