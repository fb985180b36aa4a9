// The polyfills of ten real programs, from esfill's scan and from core-js with Babel's usage mode.
import { createRequire } from 'node:module';
import { geometricMean } from '../../scripts/shared/figures';
import { TESTS } from '../../scripts/shared/files';
import { CORPUS, corpusBundle } from '../../test/corpus/bundles';
import { buildFor } from '../../test/support/cut';
import { gzipped, sizeOf } from './measure';
import { isInCoreJs, peerSize } from './peers';

/** The largest allowed `likeShare`: what has been reached, with a margin for zlib. */
export const CORPUS_SHARES: Record<string, number> = {
  'chrome 53': 1 / 5.75,
  'chrome 67': 1 / 9.25,
  'chrome 87': 1 / 17,
  'safari 14': 1 / 13.3,
  'chrome 109, safari 16.4': 1 / 19.3,
  'ie 11': 1 / 1.92,
};

/** A smaller script counts as this large, so that an empty one cannot decide the mean. */
const LEAST_BYTES = 200;

const require = createRequire(`${TESTS}/`);

function sizeInUsageMode(code: string, targets: string): Promise<number> {
  return peerSize([code, targets], () => {
    const { version } = require('core-js/package.json');
    const plugins = [[require.resolve('babel-plugin-polyfill-corejs3'), { method: 'usage-global', version }]];
    const options = { configFile: false, browserslistConfigFile: false, compact: true, targets, plugins };
    const modules =
      require('@babel/core')
        .transformSync(code, options)
        .code.match(/core-js\/modules\/[\w.-]+/g) ?? [];
    return sizeOf(modules.map((module: string) => `require('${module}');`).join(''));
  });
}

export interface CorpusSizes {
  programs: { name: string; own: number; like: number; coreJs: number }[];
  /** The geometric mean of esfill's bytes over core-js's. */
  share: number;
  /** The same without the features that core-js lacks. */
  likeShare: number;
}

export async function corpusSizes(query: string): Promise<CorpusSizes> {
  const programs = [];
  for (const name of CORPUS) {
    const code = await corpusBundle(name);
    const scripts = [await buildFor(code, query), await buildFor(code, query, isInCoreJs)];
    const sizes = [...scripts.map((script) => gzipped(script)), await sizeInUsageMode(code, query)];
    const [own, like, coreJs] = sizes.map((size) => Math.max(size, LEAST_BYTES));
    programs.push({ name, own, like, coreJs });
  }
  return {
    programs,
    share: geometricMean(programs.map(({ own, coreJs }) => own / coreJs)),
    likeShare: geometricMean(programs.map(({ like, coreJs }) => like / coreJs)),
  };
}
