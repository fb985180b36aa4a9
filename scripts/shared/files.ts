import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');

export function fromRoot(...parts: string[]): string {
  return resolve(ROOT, ...parts);
}

/** The tests' own package. Files inside it can import the libraries that only the tests install. */
export const TESTS = fromRoot('test');

/** A file or a package that the tests have installed, or else one of the build's. */
export function installed(path: string): string {
  const ofTests = join(TESTS, 'node_modules', path);
  return existsSync(ofTests) ? ofTests : fromRoot('node_modules', path);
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
