// Keeps the results of the build's slow steps between runs, so that a rebuild redoes only what has changed.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

// Relative to the project's root, where the build runs: tsup bundles this module, which then has no path of its own.
const FOLDER = '.cache/build';

const hashOf = (...parts: string[]): string => createHash('sha256').update(JSON.stringify(parts)).digest('hex');

/** Any change to the build's own code or tools starts afresh. */
const toolchain = hashOf(
  process.version,
  readFileSync('package-lock.json', 'utf8'),
  ...readdirSync('scripts/build', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(`scripts/build/${file}`, 'utf8'))
);

/** `compute` must depend on nothing but `inputs`. */
export function cached(inputs: string[], compute: () => string): string {
  const file = `${FOLDER}/${hashOf(toolchain, ...inputs)}`;
  if (existsSync(file)) return readFileSync(file, 'utf8');
  const result = compute();
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${file}.${process.pid}`, result);
  renameSync(`${file}.${process.pid}`, file);
  return result;
}
