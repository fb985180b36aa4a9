import { basename } from 'node:path';
import { buildSync } from 'esbuild';
import { fromRoot } from '../shared/files';

const done = new Set<string>();

/** A script as plain JavaScript, for a process whose time must not include a loader's. Returns its path. */
export function compiled(path: string): string {
  // Two folders deep, as the scripts are, since they find the checkout from there.
  const outfile = fromRoot('.cache/bench', basename(path).replace(/ts$/, 'mjs'));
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
