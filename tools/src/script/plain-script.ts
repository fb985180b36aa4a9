import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, type OnLoadArgs, type OnLoadResult, transform } from 'esbuild';
import MagicString from 'magic-string';
import { type CompressOptions, minify } from 'terser';
import { MappedCode } from '../source-maps/mapped-code';
import { parse } from '../syntax/parse';
import { type Node, runtimeNodes } from '../syntax/tree';
import { BANNER } from './banner';
import { type Cut, cutFor, cutOptions, guardInstall, unbindFlags, WRAPPER_START } from './cut';
import type { FlagInputs } from './flags';
import { inlineDefinitions } from './inline';
import { MARKED, markNames, namesMarkedIn, unmarkName } from './keep-names';
import { avoiding, FASTEST_NAMES, SMALLEST_NAMES } from './mangled-names';
import { withModernSyntax } from './modern-syntax';
import { PROPERTY_TABLES, tablesOf } from './property-tables';

export interface PlainScript {
  code: string;
  map: string;
  /** The script before it was minified. */
  bundle: string;
}

export interface ScriptOptions extends FlagInputs {
  /** Features that are left out even if another feature needs them. */
  omitted?: string[];
  /** The only names that `\p{}` gets tables for. */
  properties?: string[];
}

// Constants stay on the right. That compresses better, and the optimizer of V8 3 miscompiles `null == f()`. MuJS rejects
// long comma sequences, and on an interpreter an inlined function would be created again on each call.
const FOR_INTERPRETERS: CompressOptions = {
  passes: 3,
  hoist_funs: true,
  inline: 1,
  sequences: 8,
  lhs_constants: false,
  reduce_funcs: false,
};

const FOR_COMPILERS: CompressOptions = { passes: 3, inline: 3, sequences: 8, lhs_constants: false, pure_getters: true };

/** Some engines expose their global object only to a non-strict function. */
const WRAPPER_END = '})(function () { return this; }());';

/** The minifier shortens `x !== x` to `x != x`, which Nashorn takes for false. */
function keepTestForNaN(node: Node, output: MagicString): void {
  if (node.type !== 'BinaryExpression' || !['==', '!='].includes(node.operator)) return;
  const { left, right } = node;
  if (left.type === 'Identifier' && right.type === 'Identifier' && left.name === right.name)
    output.prependRight(right.start, '=');
}

/** The id that an `auto` entry installs. `file` is relative to esfill's folder. */
export const featureOfEntry = (file: string): string | undefined =>
  /^(?:auto|dist\/auto\/bare)\/(.*)\.mjs$/.exec(file)?.[1];

function loaderFor(
  root: string,
  cut: Cut,
  { omitted = [], properties, isForDevelopment }: ScriptOptions
): (module: OnLoadArgs) => OnLoadResult | undefined {
  const functionNames = new Set<string>(JSON.parse(readFileSync(join(root, 'dist/function-names.json'), 'utf8')));
  return ({ path }) => {
    const file = relative(root, path).replaceAll('\\', '/');
    const id = featureOfEntry(file);
    if (id) return { contents: omitted.includes(id) ? '' : guardInstall(readFileSync(path, 'utf8'), id, cut, root) };
    if (file.startsWith('dist/auto/')) return undefined;
    if (properties && file === PROPERTY_TABLES) return { contents: tablesOf(root, properties) };
    const code = unbindFlags(readFileSync(path, 'utf8'));
    // Where it can be, a function's name is set as it is installed.
    return { contents: cut.flags.ASSUME_RENAMING || isForDevelopment ? code : markNames(code, path, functionNames) };
  };
}

async function shrink(script: MappedCode, { flags }: Cut, baseline: FlagInputs['baseline']): Promise<void> {
  const hasCompiler = flags.ASSUME_ES2015 || !!baseline?.hasCompiler;
  const shaken = await transform(script.code, {
    treeShaking: true,
    format: 'esm',
    target: 'es5',
    sourcemap: 'external',
    banner: WRAPPER_START,
    footer: WRAPPER_END,
  });
  script.replace(shaken.code, shaken.map);
  for (const edit of inlineDefinitions(script.code, hasCompiler)) script.apply(edit);
  if (flags.HAS_METHOD_SYNTAX) script.apply(withModernSyntax(script.code));

  const { code, map } = await minify(script.code, {
    ecma: flags.HAS_METHOD_SYNTAX ? 2015 : 5,
    keep_fnames: MARKED,
    mangle: { nth_identifier: avoiding(namesMarkedIn(script.code), hasCompiler ? SMALLEST_NAMES : FASTEST_NAMES) },
    compress: flags.ASSUME_ES2015 ? FOR_COMPILERS : FOR_INTERPRETERS,
    format: { ascii_only: true, preamble: BANNER, ecma: 5, shorthand: flags.HAS_METHOD_SYNTAX },
    sourceMap: true,
  });
  script.replace(code!, map as string);
  const corrected = new MagicString(script.code);
  for (const node of runtimeNodes(parse(script.code, 'script.js'))) {
    unmarkName(node, corrected);
    keepTestForNaN(node, corrected);
  }
  script.apply(corrected);
}

/** Bundles the `auto` entries of the esfill at `root` into one minified script. It is ES5 unless `isModern` is set. */
export async function bundlePlainScript(
  root: string,
  entries: string[],
  options: ScriptOptions = {}
): Promise<PlainScript> {
  const cut = cutFor(root, options);
  const { outputFiles } = await build({
    ...cutOptions(root, cut, loaderFor(root, cut, options)),
    stdin: {
      contents: entries.map((id) => `import './auto/${id}.mjs';`).join('\n'),
      resolveDir: root,
      sourcefile: 'entry.js',
    },
    outfile: 'script.js',
    write: false,
    sourcemap: 'external',
    ...(options.isForDevelopment && {
      banner: { js: WRAPPER_START },
      footer: { js: WRAPPER_END },
      minifyWhitespace: true,
      legalComments: 'none',
    }),
  });
  const [map, code] = outputFiles.map(({ text }) => text);
  if (options.isForDevelopment) return { code, map, bundle: code };
  const script = new MappedCode(code, [map]);
  await shrink(script, cut, options.baseline);
  return { code: `${script.code}\n`, map: script.map, bundle: code };
}
