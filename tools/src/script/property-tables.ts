// Cuts the tables of `\p{}` down to the properties that a program names.
import { createRequire } from 'node:module';
import { join } from 'node:path';

const MODULE = 'emulation/regexp-engine/generated-properties';

export const PROPERTY_TABLES = `dist/esm/${MODULE}.mjs`;

/** The code of that module. Each key of the table lists the spellings of one property. */
export function tablesOf(root: string, names: string[]): string {
  const all: Record<string, string> = createRequire(import.meta.url)(join(root, `dist/cjs/${MODULE}.js`)).PROPERTIES;
  const kept = Object.entries(all)
    .map(([key, ranges]) => [names.filter((name) => key.split(' ').includes(name)).join(' '), ranges])
    .filter(([key]) => key);
  return `export var PROPERTIES = ${JSON.stringify(Object.fromEntries(kept))};`;
}
