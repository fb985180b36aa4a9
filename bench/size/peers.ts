// The peers' sizes. Measuring them takes minutes, so each is recorded under a hash of all that it depends on, and is
// measured again only when any of that changes.
import { read, write } from '../../scripts/shared/files';
import { hashOf } from '../../tools/src/util/hash';
import { sizeOf } from './measure';

const RECORD = 'bench/size/peers.json';

/** By lock file. The Babel that measures is the tests' own, and not the one that the tools bundle. */
const PACKAGES = {
  'package-lock.json': /^node_modules\/(esbuild|terser|core-js-compat)$/,
  'test/package-lock.json':
    /^node_modules\/(esbuild|terser|core-js(-pure|-compat)?|@babel\/core|babel-plugin-polyfill-corejs3)$/,
};

const versionsIn = ([lockFile, pattern]: [string, RegExp]): string[] =>
  Object.entries<{ version: string }>(JSON.parse(read(lockFile)).packages).flatMap(([path, { version }]) =>
    pattern.test(path) ? `${path}@${version}` : []
  );

/** The packages and the code that measure. */
const METHOD = hashOf(
  Object.entries(PACKAGES).map(versionsIn),
  ['bench/size/corpus.ts', 'bench/size/measure.ts', 'test/support/bundle.ts'].map(read)
);

const recorded: Record<string, number> = JSON.parse(read(RECORD));
const used: Record<string, number> = {};

export async function peerSize(inputs: string[], measure: () => Promise<number>): Promise<number> {
  const key = hashOf(METHOD, ...inputs);
  return (used[key] ??= recorded[key] ?? (await measure()));
}

/** The size of a module that loads parts of core-js. */
export const coreJsSize = (source: string): Promise<number> => peerSize([source], () => sizeOf(source));

export function recordPeerSizes(): void {
  write(RECORD, `${JSON.stringify(used, null, 2)}\n`);
}

/** Whether core-js has anything for a feature's purpose. */
export const isInCoreJs = (id: string): boolean =>
  !/^(regexp\/(lookbehind|unicode|property-escapes|indices)|date\/parse)$/.test(id);
