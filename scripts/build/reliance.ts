// Which `RELY_ON_` facts of src/host/assumptions.ts each feature's code can reach. A cut build checks just those.
import { basename, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { unbindFlags } from '../../tools/src/script/cut';
import { fromRoot, read, ROOT } from '../shared/files';

/** Whether an entry imports a module of the library, or its own bare entry. */
const isOwn = (path: string, importer: string): boolean =>
  path.includes('/esm/') || (path.includes('/bare/') && basename(path) === basename(importer));

/** Leaves out an entry's dependencies, and keeps the facts' names in the output. */
const eachAlone: Plugin = {
  name: 'each-alone',
  setup(plugin) {
    plugin.onResolve({ filter: /^\./ }, ({ path, importer }) =>
      /^(dist.)?auto\b/.test(relative(ROOT, importer)) && !isOwn(path, importer) ? { external: true } : undefined
    );
    plugin.onLoad({ filter: /\.mjs$/ }, ({ path }) => ({ contents: unbindFlags(read(path)) }));
  },
};

/** Returns the facts that each feature reaches, as found by the bundler's tree shaking. */
export async function findReliance(ids: string[]): Promise<Record<string, string[]>> {
  const { outputFiles } = await build({
    entryPoints: ids.map((id, index) => ({ in: `./auto/${id}.mjs`, out: `${index}` })),
    absWorkingDir: ROOT,
    outdir: 'out',
    bundle: true,
    write: false,
    format: 'esm',
    tsconfigRaw: {},
    plugins: [eachAlone],
  });
  const codeOf = new Map(outputFiles.map(({ path, text }) => [path, text]));
  return Object.fromEntries(
    ids.map((id, index) => [
      id,
      [...new Set(codeOf.get(fromRoot('out', `${index}.js`))!.match(/\bRELY_ON_\w+/g))].sort(),
    ])
  );
}
