// Builds the loader: a small script that tests the browser, and has the page fetch the polyfills that it needs.
import { readFileSync } from 'node:fs';
import { build, type OnLoadArgs, type OnLoadResult } from 'esbuild';
import MagicString from 'magic-string';
import { minify } from 'terser';
import { BANNER } from '../script/banner';
import { cutFor, cutOptions, unbindFlags, WRAPPER_START } from '../script/cut';
import { calleeNameOf } from '../syntax/calls';
import { parse } from '../syntax/parse';
import { runtimeNodes } from '../syntax/tree';
import { type LoaderPlan, loaderSource } from './loader-source';

const DEFINES_FEATURE = /^(define|constructor|getter)Feature$/;

/**
 * A probe needs only the type of esfill's own function, so a placeholder replaces it and the implementation is
 * tree-shaken away.
 */
function withoutAlgorithm(code: string): string {
  const output = new MagicString(code);
  for (const node of runtimeNodes(parse(code, 'module.mjs'))) {
    const algorithm =
      node.type === 'CallExpression' && DEFINES_FEATURE.test(calleeNameOf(node) ?? '') && node.arguments[2];
    if (algorithm && algorithm.type !== 'Literal') output.update(algorithm.start, algorithm.end, 'Boolean');
  }
  return output.toString();
}

/** One line of ES5. `root` is esfill's folder. */
export async function bundleLoader(root: string, plan: LoaderPlan): Promise<string> {
  function load({ path }: OnLoadArgs): OnLoadResult {
    const code = unbindFlags(readFileSync(path, 'utf8'));
    return { contents: /[\\/]builtins[\\/]/.test(path) ? withoutAlgorithm(code) : code };
  }

  // The probes matter only on browsers that have all the names, and those are recent.
  const cut = cutFor(root, { baseline: { lacking: [], isV8: false } });
  const { outputFiles } = await build({
    ...cutOptions(root, cut, load),
    stdin: { contents: loaderSource(plan), resolveDir: root },
    write: false,
    banner: { js: WRAPPER_START },
    footer: { js: '})(window);' },
  });
  const { code } = await minify(outputFiles[0].text, {
    ecma: 5,
    compress: { passes: 3, pure_getters: true },
    format: { ascii_only: true },
  });
  return BANNER + code;
}
