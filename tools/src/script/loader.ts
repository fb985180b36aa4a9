// Builds the loader: a small script that tests the browser, and has the page fetch the polyfills that it needs.
import { readFileSync } from 'node:fs';
import { build, type OnLoadArgs, type OnLoadResult } from 'esbuild';
import MagicString from 'magic-string';
import { minify } from 'terser';
import { BANNER } from '../banner';
import { parse } from '../syntax/parse';
import { calleeNameOf, runtimeNodes } from '../syntax/tree';
import { cutFor, cutOptions, unbindFacts, WRAPPER_START } from './cut';

/** Only V8 has this. A Chromium that is built without it is treated like any other browser. */
const MARK_OF_CHROMIUM = 'Intl.v8BreakIterator';

export interface LoaderPlan {
  /** Script 0 is the largest. A browser advances to script `n + 1` if it has all the names in `steps[n]`. */
  steps: string[][];
  /** Chromium takes these steps instead. Their scripts are numbered after those of `steps`. */
  chromiumSteps: string[][];
  /** A browser needs no script if it has all these names, and all these features pass their probes. */
  names: string[];
  probes: string[];
}

/**
 * The scripts are named after the loader. `document.write` is the only way to fetch a script so that it runs before all
 * of the page's scripts, whether classic, deferred or modules.
 */
function sourceOf({ steps, chromiumSteps, names, probes }: LoaderPlan): string {
  const listed = (each: string[]): string => JSON.stringify(each.join(' ').replaceAll('TypedArray', 'Int8Array'));
  return `
    import { findWorking } from './dist/esm/install/feature.mjs';
    ${probes.map((id, index) => `import { feature as feature${index} } from './dist/esm/builtins/${id}.mjs';`).join('\n')}

    function hasAll(names) {
      return names.split(' ').every(function (name) {
        var path = name.split('.'), key = path.pop();
        return !key || key in Object(path.reduce(function (owner, part) { return owner && owner[part]; }, window));
      });
    }

    if (!(${[`hasAll(${listed(names)})`, ...probes.map((_, index) => `findWorking(feature${index})`)].join(' && ')})) {
      var isChromium = hasAll('${MARK_OF_CHROMIUM}'), index = 0;
      var steps = isChromium ? [${chromiumSteps.map(listed)}] : [${steps.map(listed)}];
      while (steps[index] && hasAll(steps[index])) index++;
      if (isChromium && index) index += ${steps.length};
      var scripts = document.getElementsByTagName('script');
      var loader = document.currentScript || scripts[scripts.length - 1];
      var address = loader.src.replace(/\\.js(\\?|$)/, '-' + index + '$&');
      var nonce = loader.nonce || loader.getAttribute('nonce');
      var report = function (cause) { console.error('esfill: could not load ' + address, cause); };
      try {
        document.write('<script src="' + address + (nonce ? '" nonce="' + nonce : '') + '"><\\/script>');
        loader.nextSibling.onerror = report;
      } catch (error) {
        report(error);
      }
    }`;
}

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
    const code = unbindFacts(readFileSync(path, 'utf8'));
    return { contents: /[\\/]builtins[\\/]/.test(path) ? withoutAlgorithm(code) : code };
  }

  // The probes matter only on browsers that have all the names, and those are recent.
  const cut = cutFor(root, { floor: { lacking: [], isV8: false } });
  const { outputFiles } = await build({
    ...cutOptions(root, cut, load),
    stdin: { contents: sourceOf(plan), resolveDir: root },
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
