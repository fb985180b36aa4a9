import { createRequire } from 'node:module';
import type { Plugin } from 'esbuild';
import { installed } from '../../scripts/shared/files';

const require = createRequire(import.meta.url);

/** core-js's modules for ES2020 and later. Its data has no editions, so these are matched by name. */
const AFTER_2019 =
  /iterator\.(?!$)|disposable|dispose|suppressed|aggregate|error\.(cause|is-error)|group-by|get-or-insert|\.at(-alternative)?$|find-last|to-(reversed|sorted|spliced)|\.with$|from-async|has-own|global-this|all-settled|promise\.(any|try|with-resolvers)|match-all|replace-all|well-formed|regexp\.escape|set\.\w.*\.v2$|float16|f16round|sum-precise|array-buffer\.(detached|transfer)|uint8-array\.(from|to|set-from)-|json\.(parse|raw-json|is-raw-json)|reflect\.to-string-tag|all-keyed|all-settled-keyed/;

export function coreJsModules(lastEdition: number): string[] {
  const modules: string[] = require('core-js-compat/modules.json');
  return modules.filter((name) => name.startsWith('es.') && (lastEdition > 2019 || !AFTER_2019.test(name)));
}

/** A module that installs core-js's standard library: all of it, or that up to ES2019. */
export function coreJsImports(lastEdition: number): string {
  return coreJsModules(lastEdition)
    .map((name) => `require('core-js/modules/${name}');`)
    .join('\n');
}

/** These dependencies of es-shims name their ES5 file only for resolvers that do not read `exports`. */
export const es5ShimFiles: Plugin = {
  name: 'es5-shim-files',
  setup: (plugin) =>
    plugin.onResolve({ filter: /^(async|async-generator|generator)-function$/ }, ({ path }) => ({
      path: installed(`${path}/legacy.js`),
    })),
};
