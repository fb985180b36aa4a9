// Measures the scan on large inputs. Each figure comes from fresh processes, which take turns.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { markdownTable, median } from '../../scripts/shared/figures';
import { fromRoot, ROOT } from '../../scripts/shared/files';

const ROUNDS = 5;
const TYPESCRIPT = JSON.stringify(fromRoot('node_modules/typescript/lib/typescript.js'));

/** The time includes reading the file, but not loading the modules. */
const timed = (setup: string, work: string): string =>
  `${setup}; const start = performance.now(); ${work}; console.log(performance.now() - start);`;

const PARSE = timed(
  "import { parse } from 'acorn'; import { readFileSync } from 'node:fs'",
  `parse(readFileSync(${TYPESCRIPT}, 'utf8'), { ecmaVersion: 'latest' })`
);
const SCAN = timed(
  "import { resolveTargets, scanPaths } from 'esfill-tools'; const targets = resolveTargets('chrome 67')",
  `if (scanPaths([${TYPESCRIPT}], targets).errors.length) throw new Error('The scan has failed.')`
);

const bundlePdfJs = (plugins: string): string => `import { build } from 'esbuild';
  await build({ stdin: { contents: "export * from 'pdfjs-dist'; export * as worker from 'pdfjs-dist/build/pdf.worker.mjs';",
    resolveDir: ${JSON.stringify(fromRoot('test/toolchains'))} }, bundle: true, minify: true, format: 'esm', target: 'es2022',
    outfile: '.cache/bench/pdf.js', logLevel: 'error', plugins: [${plugins}] });
  // esbuild's own process has to end for its time to count.
  await (await import('esbuild')).stop(); await new Promise((resolve) => setTimeout(resolve, 50));`;

function millisecondsOf(script: string): number {
  const { stdout, stderr, status } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  if (status) throw new Error(stderr);
  return Number(stdout);
}

/** The processor time of the process and its children, as the shell reports it. */
function processorSecondsOf(script: string): number {
  const command = 'TIMEFORMAT="%U %S"; time "$0" --input-type=module -e "$1"';
  const { stderr, status } = spawnSync('bash', ['-c', command, process.execPath, script], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  if (status) throw new Error(stderr);
  const [user, system] = stderr.trim().split('\n').at(-1)!.split(' ').map(Number);
  return user + system;
}

const mediansOf = (round: () => number[]): number[] => {
  const rounds = Array.from({ length: ROUNDS }, round);
  return rounds[0].map((_, index) => median(rounds.map((each) => each[index])));
};

export function scanFigures(): string {
  const [parse, scan] = mediansOf(() => [PARSE, SCAN].map(millisecondsOf));
  const withPlugin = bundlePdfJs("(await import('esfill-tools/esbuild')).default({ targets: 'chrome 67' })");
  const seconds = mediansOf(() => {
    rmSync(fromRoot('node_modules/.cache/esfill'), { recursive: true, force: true });
    return [bundlePdfJs(''), withPlugin, withPlugin].map(processorSecondsOf);
  });
  return [
    markdownTable(
      ['Milliseconds', 'Parsed by acorn', 'Scanned', 'Scan ÷ parse'],
      [['`typescript.js`', Math.round(parse), Math.round(scan), `${(scan / parse).toFixed(2)}×`]]
    ),
    markdownTable(
      ['Processor seconds', 'Without the plugin', 'With it, empty cache', 'With it, warm cache'],
      [['pdfjs-dist and its worker, with esbuild', ...seconds.map((each) => each.toFixed(2))]]
    ),
  ].join('\n\n');
}
