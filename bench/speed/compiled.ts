import { basename } from 'node:path';
import { buildSync } from 'esbuild';
import { fromRoot } from '../../scripts/shared/files';

const done = new Set<string>();

/** Compiles a script to plain JavaScript, so that its timing does not include a loader. Returns its path. */
export function compiled(path: string): string {
  // It finds the checkout two folders up, and the bundlers among the tests' packages.
  const outfile = fromRoot('test/.cache', basename(path).replace(/ts$/, 'mjs'));
  if (!done.has(path))
    buildSync({
      entryPoints: [fromRoot(path)],
      outfile,
      bundle: true,
      packages: 'external',
      format: 'esm',
      platform: 'node',
    });
  done.add(path);
  return outfile;
}
