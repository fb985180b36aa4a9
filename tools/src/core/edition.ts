// A digest of all the code that decides what a scan finds and what a script holds.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { digest } from '../cache';
import { esfill } from '../catalog';

const COMPILERS = ['esbuild', 'oxc-parser', 'terser'];

function filesUnder(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(path, pattern);
      return pattern.test(entry.name) ? path : [];
    })
    .sort();
}

function computeEdition(): string {
  const { root } = esfill();
  const require = createRequire(import.meta.url);
  const files = [
    ...['auto', 'dist/esm'].flatMap((folder) => filesUnder(join(root, folder), /\.mjs$/)),
    ...['assumptions', 'features', 'support'].map((name) => join(root, `dist/${name}.json`)),
    ...filesUnder(dirname(fileURLToPath(import.meta.url)), /\.js$/),
  ];
  // Contents and not versions or dates, so that a patched package counts, and two machines agree.
  return digest(
    COMPILERS.map((name) => require(`${name}/package.json`).version),
    ...files.map((file) => readFileSync(file, 'utf8'))
  );
}

let known: string | undefined;

export const edition = (): string => (known ??= computeEdition());
