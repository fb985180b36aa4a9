import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import remapping from '@jridgewell/remapping';
import { build, type OnLoadArgs, type OnLoadResult } from 'esbuild';
import MagicString from 'magic-string';
import { type CompressOptions, minify } from 'terser';
import { BANNER } from '../banner';
import { parse } from '../syntax/parse';
import { type Node, runtimeNodes } from '../syntax/tree';
import { cutFor, cutOptions, type Floor, guardInstall, unbindFacts } from './cut';
import { inlineDefinitions } from './inline';
import { MARKED, markNames, unmarkName } from './keep-names';
import { FASTEST_NAMES, SMALLEST_NAMES } from './mangled-names';
import { shareOwners } from './share-owners';

export interface PlainScript {
  code: string;
  map: string;
}

// Constants stay on the right. That compresses better, and the optimizer of V8 3 miscompiles `null == f()`.
const FOR_COMPILERS: CompressOptions = {
  passes: 3,
  hoist_funs: true,
  inline: 1,
  sequences: false,
  lhs_constants: false,
};

// MuJS rejects long comma sequences, and an inlined function would be created again on each call.
const FOR_INTERPRETERS: CompressOptions = { ...FOR_COMPILERS, sequences: 8, reduce_funcs: false };

const mapOf = (edit: MagicString): string => edit.generateMap({ hires: 'boundary', source: 'script.js' }).toString();

/** The minifier shortens `x !== x` to `x != x`, which Nashorn takes for false. */
function keepTestForNaN(node: Node, output: MagicString): void {
  if (node.type !== 'BinaryExpression' || !['==', '!='].includes(node.operator)) return;
  const { left, right } = node;
  if (left.type === 'Identifier' && right.type === 'Identifier' && left.name === right.name)
    output.prependRight(right.start, '=');
}

export interface ScriptOptions {
  /** Features that are left out even if another feature needs them. */
  omitted?: string[];
  /** What the script may assume about the engine. Without it, the script runs anywhere. */
  floor?: Floor;
  /** Only removes white space, instead of minifying. */
  isQuick?: boolean;
}

/** Bundles the `auto` entries of the esfill at `root` into one minified ES5 script. */
export async function bundlePlainScript(
  root: string,
  entries: string[],
  { omitted = [], floor, isQuick }: ScriptOptions = {}
): Promise<PlainScript> {
  const cut = cutFor(root, floor);
  const { facts } = cut;
  const functionNames = new Set<string>(JSON.parse(readFileSync(join(root, 'dist/function-names.json'), 'utf8')));

  function load({ path }: OnLoadArgs): OnLoadResult | undefined {
    const file = relative(root, path).replaceAll('\\', '/');
    const id = /^(?:auto|dist\/auto\/bare)\/(.*)\.mjs$/.exec(file)?.[1];
    if (id) return { contents: omitted.includes(id) ? '' : guardInstall(readFileSync(path, 'utf8'), id, cut, root) };
    if (file.startsWith('dist/auto/')) return undefined;
    const code = unbindFacts(readFileSync(path, 'utf8'));
    // From ES2015 on, a function's name is set as it is installed.
    return { contents: facts.ASSUME_ES2015 || isQuick ? code : markNames(code, path, functionNames) };
  }

  const { outputFiles } = await build({
    ...cutOptions(root, cut, load),
    stdin: {
      contents: entries.map((id) => `import './auto/${id}.mjs';`).join('\n'),
      resolveDir: root,
      sourcefile: 'entry.js',
    },
    outfile: 'script.js',
    write: false,
    sourcemap: 'external',
    // Some engines expose their global object only to a non-strict function.
    footer: { js: '})(function () { return this; }());' },
    minifyWhitespace: isQuick,
    legalComments: isQuick ? 'none' : undefined,
  });
  const [bundleMap, code] = outputFiles.map(({ text }) => text);
  if (isQuick) return { code, map: bundleMap };
  const edits = inlineDefinitions(code, facts.ASSUME_ES2015);
  edits.push(shareOwners(edits.at(-1)!.toString()));
  const minified = await minify(edits.at(-1)!.toString(), {
    ecma: 5,
    keep_fnames: MARKED,
    mangle: { nth_identifier: facts.ASSUME_ES2015 ? SMALLEST_NAMES : FASTEST_NAMES },
    compress: facts.ASSUME_ES2015 ? FOR_COMPILERS : FOR_INTERPRETERS,
    format: { ascii_only: true, preamble: BANNER },
    sourceMap: true,
  });

  const named = new MagicString(minified.code!);
  for (const node of runtimeNodes(parse(minified.code!, 'script.js'))) {
    unmarkName(node, named);
    keepTestForNaN(node, named);
  }
  const maps = [mapOf(named), minified.map as string, ...edits.map(mapOf).reverse(), bundleMap];
  return { code: `${named}\n`, map: remapping(maps, () => null).toString() };
}
