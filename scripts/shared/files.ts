import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');

export function fromRoot(...parts: string[]): string {
  return resolve(ROOT, ...parts);
}

export function read(path: string): string {
  return readFileSync(fromRoot(path), 'utf8');
}

/** The texts of all files under a folder, by their paths in it. */
export function readFolder(folder: string, encoding: BufferEncoding = 'utf8'): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
    statSync(join(folder, path)).isFile()
  );
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(folder, path), encoding)]));
}

export function write(path: string, content: string | Buffer): string {
  const file = fromRoot(path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}
