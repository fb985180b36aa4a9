import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');

export function fromRoot(...parts: string[]): string {
  return resolve(ROOT, ...parts);
}

export function read(path: string): string {
  return readFileSync(fromRoot(path), 'utf8');
}

export function write(path: string, content: string | Buffer): string {
  const file = fromRoot(path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}
