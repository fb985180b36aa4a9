import { readFileSync } from 'node:fs';
import { type PluginItem, transformAsync, transformSync } from '@babel/core';
import type { Plugin } from 'esbuild';
import { bundle } from './bundle';
import { fromRoot, ROOT, TESTS } from '../../scripts/shared/files';

const POLYFILLS = /^(auto|pony|dist|detect)\b|node_modules[\\/]core-js/;

/** Compiles to ES5 with preset-env, and with a provider of polyfills beside it. */
export async function compile(code: string, provider?: PluginItem): Promise<string> {
  const result = await transformAsync(code, {
    cwd: TESTS,
    configFile: false,
    targets: 'ie 11, node 0.10',
    sourceType: 'unambiguous',
    compact: false,
    presets: [['@babel/preset-env', { modules: false }]],
    plugins: provider ? [provider] : [],
  });
  return result!.code!;
}

/** Bundles a program in which every file, including those of its packages, is compiled that way. */
export async function bundleCompiled(contents: string, provider?: PluginItem, plugins: Plugin[] = []): Promise<string> {
  const babel: Plugin = {
    name: 'babel',
    setup(plugin) {
      // The checkout is the package, and is not in its own node_modules.
      plugin.onResolve({ filter: /^esfill\// }, ({ path }) => ({
        path: fromRoot(`${path.slice('esfill/'.length)}.mjs`),
      }));
      plugin.onLoad({ filter: /\.m?js$/ }, async ({ path }) =>
        POLYFILLS.test(path.slice(ROOT.length + 1))
          ? undefined
          : { contents: await compile(readFileSync(path, 'utf8'), provider) }
      );
    },
  };
  return bundle(await compile(contents, provider), [babel, ...plugins]);
}

/** The imports of core-js that preset-env adds to a program with `useBuiltIns: 'usage'`. */
export function coreJsImportsFor(code: string, targets: string): string[] {
  const presets = [['@babel/preset-env', { targets, useBuiltIns: 'usage', corejs: '3.52', modules: false }]];
  return transformSync(code, { cwd: TESTS, presets, compact: false })!.code!.match(/^import "core-js.*/gm) ?? [];
}
