// Which `RELY_ON_` facts of src/host/assumptions.ts each feature's code can reach. A cut build checks just those.
import { build, type Plugin } from 'esbuild';
import { unbindFacts } from '../../tools/src/script/cut';
import { fromRoot, read, ROOT } from '../shared/files';

/** Leaves out the entries that an entry loads first, and lets the facts' names through to the output. */
const eachAlone: Plugin = {
  name: 'each-alone',
  setup(plugin) {
    plugin.onResolve({ filter: /^\./ }, ({ path, importer }) =>
      importer.startsWith(fromRoot('auto')) && !path.includes('/dist/esm/') ? { external: true } : undefined
    );
    plugin.onLoad({ filter: /\.mjs$/ }, ({ path }) => ({ contents: unbindFacts(read(path)) }));
  },
};

/** By feature. The bundler's tree shaking finds what is reached. */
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
