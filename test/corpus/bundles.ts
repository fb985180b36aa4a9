// Ten small programs on popular packages. Each drives itself in a page, prints one line, and calls `done`.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build, type Plugin } from 'esbuild';
import { fromRoot, read } from '../../scripts/shared/files';

const FOLDER = fromRoot('test/corpus');
const FILES = readdirSync(`${FOLDER}/programs`).filter((name) => /^[a-z]+\.jsx?$/.test(name));

export const CORPUS = FILES.map((name) => name.split('.')[0]);

const svelte: Plugin = {
  name: 'svelte',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.svelte$/ }, ({ path }) => {
      const { compile } = createRequire(`${FOLDER}/`)('svelte/compiler');
      return { contents: compile(read(path), { filename: 'Board.svelte' }).js.code };
    }),
};

/** A program as it would be shipped: one minified script, in the syntax of that edition. */
export async function corpusBundle(name: string, target: 'es2017' | 'esnext' = 'es2017'): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: FOLDER,
    entryPoints: [`programs/${FILES[CORPUS.indexOf(name)]}`],
    write: false,
    target,
    bundle: true,
    minify: true,
    format: 'iife',
    jsx: 'automatic',
    conditions: ['production'],
    legalComments: 'none',
    logLevel: 'error',
    tsconfigRaw: {},
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [svelte],
  });
  return outputFiles[0].text;
}
