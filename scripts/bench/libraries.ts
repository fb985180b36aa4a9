import type { EngineName } from '../engines/catalog';
import { type Engine, requireEngine } from '../engines/install';
import { runScripts } from '../engines/run';
import { HOST, LIBRARIES, scriptsOf } from '../libraries/catalog';
import { markdownTable } from '../shared/figures';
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
const PROCESSES = 3;

/** Times the tasks that take a size: the best of four rounds of at least 40 ms. */
const timeTasks = (pattern: string): string => `Object.keys(tasks).forEach(function (name) {
  if (!tasks[name].length || !new RegExp(${JSON.stringify(pattern)}).test(name)) return;
  var best = Infinity;
  try {
    for (var round = 0; round < 4; round++) {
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

/** By task, the best time with esfill over the best without. A task that the bare engine gets wrong has none. */
async function ratiosOf(engine: Engine, library: string, pattern: string): Promise<[string, number][]> {
  const [bare, loaded] = [new Map<string, Timing>(), new Map<string, Timing>()];
  for (let turn = 0; turn < PROCESSES; turn++) {
    for (const [best, polyfills] of [
      [bare, ''],
      [loaded, read('dist/esfill.min.js')],
    ] as const) {
      const { output } = await runScripts(engine, [HOST, polyfills, ...scriptsOf(library), timeTasks(pattern)]);
      for (const line of output.split('\n').filter((text) => text.startsWith('["'))) {
        const [name, time, result] = JSON.parse(line);
        best.set(name, { time: Math.min(best.get(name)?.time ?? Infinity, time), result });
      }
      if (!bare.size) return [];
    }
  }
  return [...bare]
    .filter(([name, { result }]) => loaded.get(name)!.result === result)
    .map(([name, { time }]) => [name, loaded.get(name)!.time / time]);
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
