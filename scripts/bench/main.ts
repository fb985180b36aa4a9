import { cpus } from 'node:os';
import { Option, program } from 'commander';
import { type Engine, requireEngine } from '../engines/install';
import { type Bar, barChart, geometricMean, markdownTable, writeSection } from '../shared/figures';
import { write } from '../shared/files';
import { type Library, loadTime, measure, type Measures } from './measure';
import { ponyfillOverhead } from './ponyfills';

const SIZE = 1000;
const PROCESSES = 3;
const PEERS: Library[] = ['core-js', 'es-shims'];

const [oldNode, duktape, node] = (['node-0.10', 'duktape', 'node'] as const).map(requireEngine);
const fixed = (value: number | undefined, digits = 2): string =>
  value === undefined ? 'fails' : value.toFixed(digits);
const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

/** Times workloads, and drops those whose result is not current Node's. For esfill that is an error. */
async function time(
  engine: Engine,
  library: Library,
  group: string,
  size = SIZE
): Promise<Record<string, number | undefined>> {
  const call = (rounds: number): string =>
    `timeWorkloads('${group}', ${size}, ${rounds}, ${JSON.stringify(options.filter)});`;
  const expected: Measures = await measure(node, 'bare', call(1));
  // Whole processes differ more than the rounds within one.
  const runs: Measures[] = [];
  while (runs.length < PROCESSES) runs.push(await measure(engine, library, call(options.rounds)));
  return Object.fromEntries(
    Object.keys(expected).map((name) => {
      const isRight = runs.every((run) => run[name]?.checksum === expected[name]!.checksum);
      if (!isRight && library === 'esfill') throw new Error(`${name} gives a wrong result on ${engine.name}`);
      return [name, isRight ? Math.min(...runs.map((run) => run[name]!.value)) : undefined];
    })
  );
}

const bars: Bar[] = [];

const PARTS: Record<string, () => Promise<string>> = {
  async speed() {
    const tables = [];
    for (const engine of [oldNode, duktape]) {
      const [own, ...peers] = [
        await time(engine, 'esfill', 'polyfilled'),
        await time(engine, PEERS[0], 'polyfilled'),
        await time(engine, PEERS[1], 'polyfilled'),
      ];
      const names = Object.keys(own);
      const ratios = names.map((name) => Math.min(...peers.map((peer) => peer[name] ?? Infinity)) / own[name]!);
      bars.push(...names.map((name, index) => ({ label: `${engine.name}: ${name}`, ratio: ratios[index] })));
      const rows = names.map((name, index) => [
        name,
        ...[own, ...peers].map((column) => fixed(column[name], 3)),
        times(ratios[index]),
      ]);
      tables.push(
        markdownTable(
          [`${engine.name}, ms`, 'esfill', ...PEERS, 'Speed ÷ faster peer'],
          [...rows, ['**Geometric mean**', '', '', '', `**${times(geometricMean(ratios))}**`]]
        )
      );
    }
    return tables.join('\n\n');
  },

  async plain() {
    const columns: Record<string, string>[] = [];
    for (const engine of [oldNode, duktape]) {
      const bare = await time(engine, 'bare', 'plain');
      for (const library of ['esfill', 'core-js'] as const) {
        const loaded = await time(engine, library, 'plain');
        columns.push(
          Object.fromEntries(
            Object.keys(bare).map((name) => [name, loaded[name] ? times(loaded[name] / bare[name]!) : 'fails'])
          )
        );
      }
    }
    const header = [
      'Time ÷ bare engine',
      'esfill, Node 0.10',
      'core-js, Node 0.10',
      'esfill, Duktape',
      'core-js, Duktape',
    ];
    return markdownTable(
      header,
      Object.keys(columns[0]).map((name) => [name, ...columns.map((column) => column[name])])
    );
  },

  async load() {
    const rows = [];
    for (const engine of [node, oldNode]) {
      const [own, coreJs] = [await loadTime(engine, 'esfill'), await loadTime(engine, 'core-js')];
      rows.push([
        engine === node ? `Node ${process.versions.node}` : 'Node 0.10',
        fixed(own, 1),
        fixed(coreJs, 1),
        `${((100 * own) / coreJs).toFixed(0)}%`,
      ]);
    }
    return markdownTable(['Load, ms', 'esfill', 'core-js', 'Of core-js'], rows);
  },

  async ponyfills() {
    return markdownTable(
      ['Ponyfill', 'Time ÷ native'],
      (await ponyfillOverhead(node)).map(([name, ratio]) => [name, times(ratio)])
    );
  },

  async growth() {
    const columns: Record<string, string>[] = [];
    for (const engine of [oldNode, duktape]) {
      const timeAll = async (size: number): ReturnType<typeof time> => ({
        ...(await time(engine, 'esfill', 'polyfilled', size)),
        ...(await time(engine, 'esfill', 'growing', size)),
      });
      const [small, large] = [await timeAll(SIZE), await timeAll(10 * SIZE)];
      columns.push(
        Object.fromEntries(Object.keys(small).map((name) => [name, `${(large[name]! / small[name]!).toFixed(1)}×`]))
      );
    }
    return markdownTable(
      ['Time at ten times the size', 'Node 0.10', 'Duktape'],
      Object.keys(columns[0]).map((name) => [name, ...columns.map((column) => column[name])])
    );
  },

  async memory() {
    const columns = [
      await measure(oldNode, 'esfill', 'weigh(2e4)'),
      await measure(oldNode, 'esfill', 'weigh(2e5)'),
      await measure(oldNode, 'core-js', 'weigh(2e5)'),
    ];
    const rows = Object.keys(columns[0]).map((name) => [
      name,
      ...columns.map((column) => fixed(column[name]?.value, 0)),
    ]);
    return markdownTable(
      ['Bytes for each, Node 0.10', 'esfill, of 20,000', 'esfill, of 200,000', 'core-js, of 200,000'],
      rows
    );
  },
};

const options = program
  .name('npm run bench --')
  .addOption(new Option('--parts <names...>').choices(Object.keys(PARTS)).default(Object.keys(PARTS)))
  .option('--filter <pattern>', 'only the workloads whose name matches', '')
  .option('--rounds <n>', 'rounds of each workload', Number, 3)
  .option('--record', 'write the figures to docs/performance.md')
  .parse()
  .opts();

for (const part of options.parts) {
  const report = await PARTS[part]();
  console.log(`${report}\n`);
  if (options.record) await writeSection('docs/performance.md', part, report);
}
if (options.record)
  await writeSection(
    'docs/performance.md',
    'machine',
    `Measured on ${cpus().length} cores of ${cpus()[0].model}, ${process.platform} ${process.arch}.`
  );
if (options.record && bars.length) write('docs/speed.svg', barChart('Times faster than the faster peer', bars));
