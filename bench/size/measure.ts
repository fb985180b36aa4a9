import { gzipSync } from 'node:zlib';
import type { Plugin } from 'esbuild';
import { minify } from 'terser';
import { bundle } from '../../test/support/bundle';
import { es5ShimFiles } from '../../test/support/peers';

export function gzipped(code: string): number {
  return gzipSync(code, { level: 9 }).length;
}

/** Unless it minifies, esbuild names each CommonJS module by its path, and terser cannot remove those names. */
export const withoutModulePaths: Plugin = {
  name: 'without-module-paths',
  setup: ({ initialOptions }) => void (initialOptions.minifyIdentifiers = true),
};

/** Bundled by esbuild for ES5, and minified by terser. */
export async function minified(source: string): Promise<string> {
  return (await minify(await bundle(source, [es5ShimFiles, withoutModulePaths]), { ecma: 5 })).code!;
}

export async function sizeOf(source: string): Promise<number> {
  return gzipped(await minified(source));
}

export const ponyfillSize = (path: string): Promise<number> => sizeOf(`import value from '${path}'; sink(value);`);
export const commonJsSize = (path: string): Promise<number> => sizeOf(`sink(require('${path}'));`);
export const installerSize = (path: string): Promise<number> => sizeOf(`import '${path}';`);
