import remapping from '@jridgewell/remapping';
import type { AnyNode } from 'acorn';
import { ancestor } from 'acorn-walk';
import { build, type Plugin } from 'esbuild';
import MagicString from 'magic-string';
import { minify } from 'terser';
import { fromRoot, read, ROOT, write } from '../shared/files';
import { isBuiltInName } from './built-in-names';
import { parseModule } from './lower';

// ES5 engines take a function's `name` from its source, and bundling renames the three functions
// called `includes`. So each becomes an expression with a marked name, which nothing collides with.
const MARK = '$named$';

function markNames(code: string): string {
  const output = new MagicString(code);
  ancestor(parseModule(code), {
    Function(node, _, ancestors) {
      if (!node.id || !isBuiltInName(node.id.name)) return;
      const parent = ancestors.at(-2) as AnyNode;
      if (parent.type === 'ExportNamedDeclaration') return;
      output.appendRight(node.id.start, MARK);
      if (node.type === 'FunctionDeclaration')
        output.appendRight(node.start, `var ${node.id.name} = `).appendLeft(node.end, ';');
    },
  });
  return output.toString();
}

const keepNames: Plugin = {
  name: 'keep-built-in-names',
  setup: (plugin) => plugin.onLoad({ filter: /dist[\\/]esm/ }, ({ path }) => ({ contents: markNames(read(path)) })),
};

/** Builds `dist/<name>` and its source map from an `auto` entry. */
export async function writePlainScript(entry: string, name: string): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [fromRoot(`auto/${entry}.mjs`)],
    absWorkingDir: ROOT,
    outfile: `dist/${name}`,
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es5',
    sourcemap: 'external',
    tsconfigRaw: {},
    // Some engines show their global object only to a function that is not strict.
    banner: { js: '(function (global) { "use strict";' },
    footer: { js: '})(function () { return this; }());' },
    plugins: [keepNames],
  });
  const [bundleMap, code] = outputFiles.map(({ text }) => text);
  const minified = await minify(code, {
    ecma: 5,
    keep_fnames: /^\$named\$/,
    // MuJS refuses long sequences, and inlined functions would be made anew on each call.
    compress: { passes: 2, sequences: false, inline: 1, reduce_funcs: false },
    format: { ascii_only: true, preamble: '/*! esfill | MIT */' },
    sourceMap: { content: bundleMap },
  });

  const named = new MagicString(minified.code!).replaceAll(MARK, '');
  const namesMap = named.generateMap({ hires: 'boundary', source: name }).toString();
  write(`dist/${name}`, `${named}\n//# sourceMappingURL=${name}.map\n`);
  write(`dist/${name}.map`, remapping([namesMap, minified.map as string], () => null).toString());
}
