// What the plugin adds to real applications, in bytes beside Babel with core-js, and in the time of their builds.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { coreJsImportsFor } from '../../test/support/babel';
import { APPLICATIONS, buildApplication } from '../../test/apps/catalog';
import { geometricMean, markdownTable, median } from '../../scripts/shared/figures';
import { fromRoot } from '../../scripts/shared/files';
import { compiled } from './compiled';
import { gzipped, minified } from '../size/measure';

const TARGETS = 'chrome 67';
const ROUNDS = 5;

export const scriptsOf = (files: Record<string, string>): [string, string][] =>
  Object.entries(files).filter(([name]) => name.endsWith('.js'));
const weigh = (scripts: [string, string][]): number => scripts.reduce((sum, [, code]) => sum + gzipped(code), 0);

/** Babel sees only the code that is left after tree shaking, which is to its advantage. */
export async function babelBytes(scripts: [string, string][], targets = TARGETS): Promise<number> {
  const isWorker = ([name]: [string, string]): boolean => /worker-/.test(name);
  let bytes = 0;
  for (const realm of [scripts.filter(isWorker), scripts.filter((script) => !isWorker(script))].filter(
    ({ length }) => length
  )) {
    const codes = realm.map(([, code]) => code).sort((a, b) => b.length - a.length);
    const imports = codes.flatMap((code) => coreJsImportsFor(code, targets));
    bytes += gzipped((await minified(imports.join('\n'))) + codes[0]) - gzipped(codes[0]);
  }
  return bytes;
}

/** Times a build in its own process and without a TypeScript loader, as a user would run it. */
function buildTime(name: string, mode: 'bare' | 'cold' | 'warm'): number {
  if (mode === 'cold') rmSync(fromRoot('test/node_modules/.cache/esfill'), { recursive: true, force: true });
  const args = [compiled('test/apps/time.ts'), name, TARGETS, mode];
  return Number(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

export async function applicationFigures(pattern: string): Promise<string> {
  const rows = [];
  const shares = [];
  for (const [name, { bundler }] of Object.entries(APPLICATIONS).filter(([name]) => new RegExp(pattern).test(name))) {
    const bare = scriptsOf((await buildApplication(name, TARGETS, false)).files);
    const own = weigh(scriptsOf((await buildApplication(name, TARGETS, true)).files)) - weigh(bare);
    const babel = await babelBytes(bare);
    const rounds = Array.from({ length: ROUNDS }, () =>
      (['bare', 'cold', 'warm'] as const).map((mode) => buildTime(name, mode))
    );
    const seconds = [0, 1, 2].map((index) => (median(rounds.map((round) => round[index])) / 1000).toFixed(1));
    shares.push(own / babel);
    rows.push([name, bundler, own, babel, `1/${(babel / own).toFixed(1)}`, ...seconds]);
  }
  const header = [
    'Application',
    'Bundler',
    'esfill, bytes',
    'Babel and core-js',
    'esfill ÷ core-js',
    'Seconds without the plugin',
    'With it, empty cache',
    'With it, warm cache',
  ];
  return `${markdownTable(header, rows)}\n\nThe geometric mean of the bytes is 1/${(1 / geometricMean(shares)).toFixed(1)}.`;
}
