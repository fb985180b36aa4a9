// What Babel's `usage-pure` adds to published libraries, with esfill and with core-js.
import { minify } from 'terser';
import { bundleCompiled } from '../../test/support/babel';
import { gzipped, withoutModulePaths } from './measure';

/**
 * The most that may be added to each library, as a fraction of what core-js adds. query-string needs the whole URL
 * parser. superstruct returns iterators, so it gets the helpers whose names it uses.
 */
export const PURE_SHARES: Record<string, number> = {
  'p-map': 1 / 2.68,
  'query-string': 1 / 2.22,
  superstruct: 1 / 2.6,
};

export async function pureSize(library: string): Promise<{ own: number; coreJs: number }> {
  const providers = [
    undefined,
    ['module:esfill-tools/babel', { method: 'usage-pure' }],
    ['polyfill-corejs3', { method: 'usage-pure', version: '3.51' }],
  ];
  const sizes = [];
  for (const provider of providers) {
    const code = await bundleCompiled(`import * as library from '${library}'; sink(library);`, provider, [
      withoutModulePaths,
    ]);
    sizes.push(gzipped((await minify(code, { ecma: 5 })).code!));
  }
  return { own: sizes[1] - sizes[0], coreJs: sizes[2] - sizes[0] };
}
