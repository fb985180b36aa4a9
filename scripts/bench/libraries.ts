import type { EngineName } from '../engines/catalog';
import { type Engine, requireEngine } from '../engines/install';
import { runScripts } from '../engines/run';
import { HOST, LIBRARIES, scriptsOf } from '../libraries/catalog';
import { markdownTable, median } from '../shared/figures';
import { read } from '../shared/files';

const ENGINES: EngineName[] = [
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
const PAIRS = 7;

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
 * By task, the time with esfill over the time without. A shared machine's speed drifts, so each ratio is of two
 * processes in a row, and their median counts. A task that the bare engine gets wrong has none.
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

/** A table of how much slower published libraries are with esfill than on the bare engine. */
export async function libraryOverhead(pattern: string): Promise<string> {
  const rows = new Map<string, string[]>();
  for (const [library, { needsDocument }] of Object.entries(LIBRARIES)) {
    for (const [column, engine] of ENGINES.map(requireEngine).entries()) {
      if (needsDocument && engine.kind !== 'phantomjs' && engine.kind !== 'chromium') continue;
      for (const [task, ratio] of await ratiosOf(engine, library, pattern)) {
        const label = `${library} ${task}`;
        if (!rows.has(label))
          rows.set(
            label,
            ENGINES.map(() => '')
          );
        rows.get(label)![column] = ratio > 1.5 ? `**${ratio.toFixed(1)}**` : ratio.toFixed(1);
      }
    }
  }
  return markdownTable(
    ['Time ÷ bare engine', ...ENGINES],
    [...rows].map(([label, cells]) => [label, ...cells])
  );
}
