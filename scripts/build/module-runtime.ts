// Builds the scripts that run a page's modules in a browser which cannot.
import { buildSync, transformSync } from 'esbuild';
import { minify } from 'terser';
import { fromRoot, read } from '../shared/files';

const bundled = (name: string): string =>
  buildSync({
    entryPoints: [fromRoot(`tools/src/modules/runtime/${name}.ts`)],
    bundle: true,
    write: false,
    tsconfigRaw: {},
  }).outputFiles[0].text;

/** A page may have a SystemJS of its own. So ours defines no global, and does not look for that one's tags. */
const systemJs = (): string =>
  transformSync(read('node_modules/systemjs/dist/s.js'), {
    define: { self: 'SCOPE', document: 'undefined', importScripts: 'undefined', fetch: 'undefined' },
    minify: true,
    target: 'es5',
    legalComments: 'none',
  }).code;

export async function buildModuleRuntime(toES5: (code: string) => string): Promise<string> {
  const minified = async (code: string): Promise<string> =>
    (await minify(toES5(code), { ecma: 5, compress: { passes: 2 }, format: { ascii_only: true } })).code!;
  const loader = await minified(`(function () { var SCOPE = {}; ${systemJs()} ${bundled('loader')} })();`);
  return JSON.stringify({
    starter: await minified(bundled('starter')),
    loader: `/*! Has SystemJS, by Guy Bedford | MIT */\n${loader}`,
  });
}
