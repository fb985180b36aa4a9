// Writes one entry point: as an ES module, as CommonJS, and with types.
import { posix } from 'node:path';
import { write } from '../shared/files';

export interface EntryFiles {
  mjs: string;
  js: string;
  types: string;
  /** The types of the ES module, where they differ. */
  moduleTypes?: string;
}

export function relative(entry: string, target: string): string {
  const path = posix.relative(posix.dirname(entry), target);
  return path.startsWith('.') ? path : `./${path}`;
}

export const esm = (entry: string, module: string): string => relative(entry, `dist/esm/${module}.mjs`);
export const cjs = (entry: string, module: string): string => relative(entry, `dist/cjs/${module}.js`);
export const lines = (items: string[]): string => items.map((item) => `${item}\n`).join('');

export function writeEntry(entry: string, { mjs, js, types, moduleTypes = types }: EntryFiles): void {
  write(`${entry}.mjs`, mjs);
  write(`${entry}.js`, `'use strict';\n${js}`);
  write(`${entry}.d.ts`, types);
  write(`${entry}.d.mts`, moduleTypes);
}
