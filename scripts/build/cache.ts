// Keeps the results of the build's slow steps between runs, so that a rebuild redoes only what has changed.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { writeAtomically } from '../../tools/src/util/files';
import { hashOf } from '../../tools/src/util/hash';

// Relative to the project's root, where the build runs: tsup bundles this module, which then has no path of its own.
const FOLDER = '.cache/build';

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
  writeAtomically({ [file]: result });
  return result;
}
