// A hash of all the code that affects scan results and scripts. It hashes the files' contents, so that it changes
// when a package is patched and is the same on every machine.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { esfill } from '../catalog/catalog';
import { hashOf } from '../util/hash';
import type { DiskCache } from './cache';

const COMPILERS = ['esbuild', 'oxc-parser', 'terser'];

function filesUnder(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return filesUnder(path, pattern);
      return pattern.test(entry.name) ? path : [];
    })
    .sort();
}

function computeHash(cache?: DiskCache): string {
  const { root } = esfill();
  const require = createRequire(import.meta.url);
  const files = [
    ...['auto', 'dist/auto', 'dist/esm'].flatMap((folder) => filesUnder(join(root, folder), /\.mjs$/)),
    ...['assumptions', 'features', 'function-names', 'support'].map((name) => join(root, `dist/${name}.json`)),
    ...filesUnder(dirname(fileURLToPath(import.meta.url)), /\.js(on)?$/),
  ];
  const versions = COMPILERS.map((name) => require(`${name}/package.json`).version);
  // Checking the files' sizes and times takes a fifth as long as reading them.
  const stamps = files.map((file) => statSync(file)).map(({ size, mtimeMs, ctimeMs }) => [size, mtimeMs, ctimeMs]);
  const name = `${hashOf(root, versions, stamps)}.hash`;
  const known = cache?.get(name);
  if (known) return known;
  const result = hashOf(versions, ...files.map((file) => readFileSync(file, 'utf8')));
  cache?.set(name, result);
  return result;
}

let ofThisProcess: string | undefined;

export const codeHashOf = (cache?: DiskCache): string => (ofThisProcess ??= computeHash(cache));
