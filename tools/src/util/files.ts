// Paths, and reading and writing files.
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { UsageError } from './errors';

/** Runs an action on a file or a folder, and turns the system's error into one that names the path. */
export function attemptOn<Result>(path: string, done: 'read' | 'written', action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new UsageError(`${path}: cannot be ${done} (${code})`, { cause: error }) : error;
  }
}

export function nearestPackage(folder: string): string | undefined {
  if (existsSync(join(folder, 'node_modules'))) return folder;
  return dirname(folder) === folder ? undefined : nearestPackage(dirname(folder));
}

export function shortPath(root: string, file: string): string {
  return (existsSync(file) ? relative(root, file) : file).replaceAll(sep, '/');
}

/** A bundler's id for a module may have loaders before the path, and a query after it. */
export const fileOfModule = (id: string): string => id.replace(/^.*!|^\0|\?.*/g, '');

/** Writes each file under a temporary name and then renames them all, so that no reader sees a part of one. */
export function writeAtomically(files: Record<string, string>): void {
  const renames = Object.keys(files).map((path) => [`${path}.${randomUUID()}.tmp`, path]);
  try {
    for (const [temporary, path] of renames) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(temporary, files[path]);
    }
    for (const [temporary, path] of renames) renameSync(temporary, path);
  } catch (error) {
    for (const [temporary] of renames) if (existsSync(temporary)) rmSync(temporary);
    throw error;
  }
}

/** The file that `require(specifier)` loads in the first of these files that can resolve it. */
export function resolveFrom(specifier: string, ...importers: string[]): string | undefined {
  for (const importer of importers) {
    try {
      return createRequire(importer).resolve(specifier);
    } catch {
      // Try the next place.
    }
  }
  return undefined;
}
