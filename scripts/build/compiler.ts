// Bundles Babel with the tools' plugins for it, so that users install one file instead of a hundred packages.
import { readFileSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import { fromRoot } from '../shared/files';

/** preset-env loads these only to add core-js, and Babel only to read configuration files. */
const UNUSED = /^(babel-plugin-polyfill-|core-js-compat|@babel\/preset-typescript)/;

const withoutUnused: Plugin = {
  name: 'without-unused',
  setup(plugin) {
    plugin.onResolve({ filter: UNUSED }, ({ path }) => ({ path, namespace: 'unused' }));
    plugin.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {};' }));
  },
};

/** esbuild follows a computed `require` only if its path is relative. */
const withUnicodeProperties: Plugin = {
  name: 'with-unicode-properties',
  setup(plugin) {
    plugin.onLoad({ filter: /regexpu-core.rewrite-pattern\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        '`regenerate-unicode-properties/',
        '`../regenerate-unicode-properties/'
      ),
    }));
  },
};

/** Returns the files that it has bundled, relative to tools/. */
export async function buildCompiler(): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: fromRoot('tools'),
    entryPoints: { compiler: 'src/compiler/index.ts' },
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    minifyWhitespace: true,
    external: ['browserslist', '@eslint-community/regexpp'],
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
    plugins: [withoutUnused, withUnicodeProperties],
    metafile: true,
    logLevel: 'error',
  });
  return Object.keys(metafile.inputs);
}
