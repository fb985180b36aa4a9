// Paths, and reading and writing files.
import { existsSync } from 'node:fs';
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
