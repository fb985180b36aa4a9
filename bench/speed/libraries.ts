import { type EngineName, isBrowser } from '../../test/runners/catalog';
import { type Engine, requireEngine } from '../../test/runners/install';
import { runScripts } from '../../test/runners/run';
import { HOST, LIBRARIES, scriptsOf } from '../../test/libraries/catalog';
import { markdownTable, median } from '../../scripts/shared/figures';
import { read } from '../../scripts/shared/files';

export const LIBRARY_ENGINES: EngineName[] = [
  'node-0.10',
  'node-4',
  'node-6',
  'node-8',
  'chromium-67',
  'phantomjs',
  'hermes',
  'duktape',
  'javascriptcore',
];
const PAIRS = 3;

/** Times the tasks that take a size: the best of three rounds of at least 40 ms. */
const timeTasks = (pattern: string): string => `Object.keys(tasks).forEach(function (name) {
  if (!tasks[name].length || !new RegExp(${JSON.stringify(pattern)}).test(name)) return;
  var best = Infinity;
  try {
    for (var round = 0; round < 3; round++) {
      for (var start = Date.now(), calls = 0; Date.now() - start < 40; calls++) tasks[name](500);
      best = Math.min(best, (Date.now() - start) / calls);
    }
    print(JSON.stringify([name, best, JSON.stringify(tasks[name](50))]));
  } catch (_) {}
}); done();`;

interface Timing {
  time: number;
  result: string;
}

async function timingsOf(engine: Engine, scripts: string[]): Promise<Map<string, Timing>> {
  const { output } = await runScripts(engine, [HOST, ...scripts]);
  const rows = output
    .split('\n')
    .filter((line) => line.startsWith('["'))
    .map((line) => JSON.parse(line));
  return new Map(rows.map(([name, time, result]) => [name, { time, result }]));
}

/**
 * For each task, the time with esfill divided by the time without. A shared machine's speed drifts, so each ratio
 * compares two consecutive processes, and the median ratio is used. A task that fails on the bare engine has no ratio.
 */
async function ratiosOf(engine: Engine, library: string, pattern: string): Promise<[string, number][]> {
  const scripts = [...scriptsOf(library), timeTasks(pattern)];
  const ratios = new Map<string, number[]>();
  for (let pair = 0; pair < PAIRS; pair++) {
    const bare = await timingsOf(engine, scripts);
    if (!bare.size) break;
    const loaded = await timingsOf(engine, [read('dist/esfill.min.js'), ...scripts]);
    for (const [name, { time, result }] of bare)
      if (loaded.get(name)!.result === result)
        ratios.set(name, [...(ratios.get(name) ?? []), loaded.get(name)!.time / time]);
  }
  return [...ratios].map(([name, each]) => [name, median(each)]);
}

type Rows = Map<string, string[]>;

/** The table as docs/performance.md has it. */
function recordedRows(): Rows {
  const [, section] = /<!-- libraries -->([^]*)<!-- \/libraries -->/.exec(read('docs/performance.md'))!;
  const lines = section.trim().split('\n').slice(2);
  const cellsOf = (line: string): string[] =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());
  return new Map(lines.map(cellsOf).map(([label, ...cells]) => [label, cells]));
}

/**
 * A table of how much slower published libraries are with esfill than on the bare engine. Only the columns of `engines`
 * are measured, and the others are as recorded.
 */
export async function libraryOverhead(pattern: string, engines: EngineName[]): Promise<string> {
  const rows = recordedRows();
  for (const [library, { needsDocument }] of Object.entries(LIBRARIES)) {
    for (const name of engines) {
      const engine = requireEngine(name);
      if (needsDocument && !isBrowser(engine)) continue;
      for (const [task, ratio] of await ratiosOf(engine, library, pattern)) {
        const label = `${library} ${task}`;
        const cells = rows.get(label) ?? LIBRARY_ENGINES.map(() => '');
        cells[LIBRARY_ENGINES.indexOf(name)] = ratio > 1.5 ? `**${ratio.toFixed(1)}**` : ratio.toFixed(1);
        rows.set(label, cells);
      }
    }
  }
  return markdownTable(
    ['Time ÷ bare engine', ...LIBRARY_ENGINES],
    [...rows].map(([label, cells]) => [label, ...cells])
  );
}
