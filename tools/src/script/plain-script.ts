import { relative } from 'node:path';
import remapping from '@jridgewell/remapping';
import { build } from 'esbuild';
import MagicString from 'magic-string';
import { minify } from 'terser';
import { inlineDefinitions } from './inline';
import { keepNames, MARKED } from './keep-names';
import { mangledNames } from './mangled-names';
import { shareOwners } from './share-owners';

export interface PlainScript {
  code: string;
  map: string;
}

const mapOf = (edit: MagicString): string => edit.generateMap({ hires: 'boundary', source: 'script.js' }).toString();

/**
 * Bundles the `auto` entries of the esfill at `root` into one minified ES5 script. A feature in
 * `omitted` stays out even where another needs it.
 */
export async function bundlePlainScript(root: string, entries: string[], omitted: string[] = []): Promise<PlainScript> {
  const { outputFiles } = await build({
    stdin: {
      contents: entries.map((id) => `import './auto/${id}.mjs';`).join('\n'),
      resolveDir: root,
      sourcefile: 'entry.js',
    },
    absWorkingDir: root,
    outfile: 'script.js',
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es5',
    sourcemap: 'external',
    tsconfigRaw: {},
    logLevel: 'silent',
    // Some engines show their global object only to a function that is not strict.
    banner: { js: '(function (global) { "use strict";' },
    footer: { js: '})(function () { return this; }());' },
    plugins: [
      keepNames(root),
      {
        name: 'omit',
        setup: (plugin) =>
          plugin.onLoad({ filter: /\.mjs$/ }, ({ path }) =>
            omitted.includes(relative(root, path).replaceAll('\\', '/').slice('auto/'.length, -'.mjs'.length))
              ? { contents: '' }
              : undefined
          ),
      },
    ],
  });
  const [bundleMap, code] = outputFiles.map(({ text }) => text);
  const edits = inlineDefinitions(code);
  edits.push(shareOwners(edits.at(-1)!.toString()));
  const minified = await minify(edits.at(-1)!.toString(), {
    ecma: 5,
    keep_fnames: new RegExp(MARKED.source),
    mangle: { nth_identifier: mangledNames },
    // MuJS refuses long sequences, and an inlined function would be made anew on each call.
    // The optimizer of V8 3 miscompiles `null == f()`, and so constants stay on the right.
    compress: { lhs_constants: false, passes: 3, sequences: 8, inline: 1, reduce_funcs: false, hoist_funs: true },
    format: { ascii_only: true, preamble: '/*! esfill | MIT */' },
    sourceMap: true,
  });

  const named = new MagicString(minified.code!).replaceAll(MARKED, '$1');
  const maps = [mapOf(named), minified.map as string, ...edits.map(mapOf).reverse(), bundleMap];
  return { code: `${named}\n`, map: remapping(maps, () => null).toString() };
}
