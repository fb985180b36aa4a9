import { cpus } from 'node:os';
import { Option, program } from 'commander';
import { type Engine, requireEngine } from '../../test/runners/install';
import { type Bar, barChart, geometricMean, markdownTable, median, writeSection } from '../../scripts/shared/figures';
import { write } from '../../scripts/shared/files';
import { applicationFigures } from './applications';
import { injectFigures } from './inject';
import { LIBRARY_ENGINES, libraryOverhead } from './libraries';
import { loweringFigures } from './lowering';
import { type Library, loadTime, measure, type Measures } from './measure';
import { nodeLoadTimes } from './node-load';
import { onDemandFigures } from './on-demand';
import { ponyfillOverhead } from './ponyfills';
import { regExpFigures } from './regexps';
import { scanFigures } from './scan';
import { wholeProgramFigures } from './whole-programs';

const SIZE = 1000;
const PROCESSES = 7;
const PEERS: Library[] = ['core-js', 'es-shims'];

const [oldNode, node8, duktape, node, newestNode] = (
  ['node-0.10', 'node-8', 'duktape', 'node', 'node-26'] as const
).map(requireEngine);
const fixed = (value: number | undefined, digits = 2): string =>
  value === undefined ? 'fails' : value.toFixed(digits);
const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

/** By workload, in milliseconds. */
type Times = Record<string, number | undefined>;

interface Setup {
  library: Library;
  size?: number;
}

/**
 * Times a group of workloads under each setup. The processes take turns, so that a slow period of the machine affects
 * all of them. A workload whose result differs from current Node's gets no time, and for esfill that is an error.
 */
async function time(engine: Engine, group: string, setups: Setup[]): Promise<Times[]> {
  const call = ({ size = SIZE }: Setup, rounds: number): string =>
    `timeWorkloads('${group}', ${size}, ${rounds}, ${JSON.stringify(options.filter)});`;
  const runs: Measures[][] = setups.map(() => []);
  for (let turn = 0; turn < PROCESSES; turn++) {
    for (const [index, setup] of setups.entries())
      runs[index].push(await measure(engine, setup.library, call(setup, options.rounds)));
  }

  async function medianTimes(setup: Setup, index: number): Promise<Times> {
    const expected = await measure(newestNode, 'bare', call(setup, 1));
    return Object.fromEntries(
      Object.keys(expected).map((name) => {
        const isRight = runs[index].every((run) => run[name]?.checksum === expected[name]!.checksum);
        if (!isRight && setup.library.startsWith('esfill'))
          throw new Error(`${name} gives a wrong result on ${engine.name}`);
        return [name, isRight ? median(runs[index].map((run) => run[name]!.value)) : undefined];
      })
    );
  }
  return Promise.all(setups.map(medianTimes));
}

const setupsOf = (...libraries: Library[]): Setup[] => libraries.map((library) => ({ library }));

const bars: Bar[] = [];

const PARTS: Record<string, () => Promise<string>> = {
  async speed() {
    const tables = [];
    for (const engine of [oldNode, duktape]) {
      const [own, ...peers] = await time(engine, 'polyfilled', setupsOf('esfill', ...PEERS));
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
    const overall = times(geometricMean(bars.map(({ ratio }) => ratio)));
    return [...tables, `Over both engines, the geometric mean is ${overall}.`].join('\n\n');
  },

  async recent() {
    const columns: Record<string, number>[] = [];
    for (const engine of [oldNode, node8, duktape]) {
      const [own, coreJs] = await time(engine, 'recent', setupsOf('esfill/auto', 'core-js/stable'));
      columns.push(Object.fromEntries(Object.keys(own).map((name) => [name, coreJs[name]! / own[name]!])));
    }
    const cell = (ratio: number): string => (ratio ? times(ratio) : 'core-js fails');
    return markdownTable(
      ['Speed ÷ core-js', 'Node 0.10', 'Node 8', 'Duktape'],
      [
        ...Object.keys(columns[0]).map((name) => [name, ...columns.map((column) => cell(column[name]))]),
        [
          '**Geometric mean**',
          ...columns.map((column) => `**${times(geometricMean(Object.values(column).filter(Boolean)))}**`),
        ],
      ]
    );
  },

  async plain() {
    const columns: Record<string, string>[] = [];
    for (const engine of [oldNode, duktape]) {
      const [bare, ...libraries] = await time(engine, 'plain', setupsOf('bare', 'esfill', 'core-js'));
      for (const loaded of libraries) {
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

  applications: () => applicationFigures(options.filter),

  'on-demand': () => onDemandFigures(options.filter),

  scan: async () => scanFigures(),

  inject: async () => injectFigures(),

  'whole-programs': () => wholeProgramFigures(options.filter),

  lowering: loweringFigures,

  libraries: () => libraryOverhead(options.filter, options.engines),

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
    return markdownTable(['Load, ms', 'esfill', 'core-js', 'esfill ÷ core-js'], rows);
  },

  unbundled: async () => nodeLoadTimes(),

  async ponyfills() {
    return markdownTable(
      ['Ponyfill', 'Time ÷ native'],
      (await ponyfillOverhead(node)).map(([name, ratio]) => [name, times(ratio)])
    );
  },

  async growth() {
    const columns: Record<string, string>[] = [];
    for (const engine of [oldNode, duktape]) {
      const setups = (library: Library): Setup[] => [SIZE, 10 * SIZE].map((size) => ({ library, size }));
      const groups = [
        await time(engine, 'polyfilled', setups('esfill')),
        await time(engine, 'growing', setups('esfill')),
        await time(engine, 'parsed', setups('esfill/auto')),
      ];
      const [small, large] = [0, 1].map((index): Times => Object.assign({}, ...groups.map((group) => group[index])));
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
      ['Bytes for each, Node 0.10', 'esfill, 20,000 items', 'esfill, 200,000 items', 'core-js, 200,000 items'],
      rows
    );
  },

  regexps: regExpFigures,

  async parsers() {
    // The young generation is so large that nothing is collected.
    const flags = ['--min_semi_space_size=256', '--max_semi_space_size=256'];
    const small = await measure(node8, 'esfill/auto', `weighParsers(${SIZE})`, flags);
    const large = await measure(node8, 'esfill/auto', `weighParsers(${10 * SIZE})`, flags);
    const rows = Object.keys(small).map((name) => {
      const bytes = [small, large].map((column) => column[name]!.value);
      return [name, ...bytes.map((each) => Math.round(each / 1000)), `${(bytes[1] / bytes[0]).toFixed(1)}×`];
    });
    return markdownTable(['Allocated on Node 8, kB', '1,000 elements', '10,000 elements', 'Growth'], rows);
  },
};

const options = program
  .name('npm run bench --')
  .addOption(new Option('--parts <names...>').choices(Object.keys(PARTS)).default(Object.keys(PARTS)))
  .option('--filter <pattern>', 'only the workloads whose name matches', '')
  .addOption(
    new Option('--engines <names...>', 'for the real libraries').choices(LIBRARY_ENGINES).default(LIBRARY_ENGINES)
  )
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
