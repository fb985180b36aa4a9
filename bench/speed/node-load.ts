// The processor time that it takes Node to load an entry point, unbundled.
import { execFileSync } from 'node:child_process';
import { markdownTable, median } from '../../scripts/shared/figures';
import { TESTS, write } from '../../scripts/shared/files';

const ROUNDS = 21;
const LOADS = [
  "require('core-js/stable')",
  "require('esfill/auto')",
  "import('esfill/auto')",
  "require('esfill')",
  "import('esfill')",
];

/**
 * The entry is loaded from a file of the same module format, so that Node's loader for that format is already running.
 */
function timeOf(load: string): number {
  const isModule = load.startsWith('import');
  const file = write(
    `.cache/load.${isModule ? 'mjs' : 'cjs'}`,
    `const start = process.cpuUsage(); ${isModule ? 'await ' : ''}${load}; const { user, system } = process.cpuUsage(start); console.log((user + system) / 1000);`
  );
  return Number(
    execFileSync(process.execPath, [file], {
      encoding: 'utf8',
      env: { PATH: process.env.PATH, NODE_PATH: `${TESTS}/node_modules` },
    })
  );
}

export function nodeLoadTimes(): string {
  const rounds = Array.from({ length: ROUNDS }, () => LOADS.map(timeOf));
  const times = LOADS.map((_, index) => median(rounds.map((round) => round[index])));
  return markdownTable(
    [`Node ${process.versions.node}`, 'Processor time, ms', 'esfill ÷ core-js'],
    LOADS.map((load, index) => [
      `\`${load}\``,
      times[index].toFixed(1),
      index ? `1/${(times[0] / times[index]).toFixed(1)}` : '',
    ])
  );
}
