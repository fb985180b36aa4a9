import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { type Bar, barChart, geometricMean, markdownTable, writeSection } from '../../scripts/shared/figures';
import { read, ROOT, write } from '../../scripts/shared/files';
import '../../test/support/optimizer';
import { coreJsImports } from '../../test/support/peers';
import { CORPUS_SHARES, corpusSizes } from './corpus';
import { commonJsSize, gzipped, installerSize, ponyfillSize } from './measure';
import { coreJsSize, recordPeerSizes } from './peers';
import { PURE_SHARES, pureSize } from './pure';
import { type Scope, sizeForTargets } from './targets';

const BUDGETS = 'bench/size/budgets.json';

/** The features that are measured, each with its es-shims package if there is one. */
const FEATURES: Record<string, string | undefined> = {
  'array/flat': 'array.prototype.flat',
  'array/from': 'array.from',
  'object/from-entries': 'object.fromentries',
  'object/get-own-property-descriptors': 'object.getownpropertydescriptors',
  'string/pad-start': 'string.prototype.padstart',
  'promise/finally': 'promise.prototype.finally',
  map: undefined,
  promise: undefined,
};

/**
 * The largest allowed size of each build, as a fraction of core-js's modules. Safari 12.0 needs more repairs than
 * Chrome 67 does. Up to Chrome 129, `stable` includes the repair of the native URL, and with it the whole parser.
 */
const TARGET_SHARES: [Scope, string, number][] = [
  ['common', 'chrome 53', 1 / 3],
  ['common', 'chrome 67', 1 / 3.6],
  ['common', 'safari 12', 1 / 2.9],
  ['common', 'chrome 87', 1 / 3.7],
  ['common', 'chrome 109, safari 16.4', 1 / 4.6],
  ['common', 'node 20', 1 / 4.9],
  ['stable', 'ie 11', 1 / 1.8],
  ['stable', 'chrome 67', 1 / 2.8],
  ['stable', 'chrome 87', 1 / 2.8],
  ['stable', 'chrome 109, safari 16.4', 1 / 3],
];

const { values: options } = parseArgs({ options: { record: { type: 'boolean' } } });

const sizes: Record<string, number> = {};
const rows = [];
const bars: Bar[] = [];
for (const [id, shim] of Object.entries(FEATURES)) {
  const peers = [
    await commonJsSize(`core-js-pure/es/${id}`),
    await coreJsSize(`require('core-js/es/${id}');`),
    shim ? await commonJsSize(shim) : Infinity,
  ];
  const own = [await ponyfillSize(`esfill/pony/${id}`), await installerSize(`esfill/auto/${id}`)];
  const ratios = [Math.min(peers[0], peers[2]) / own[0], peers[1] / own[1]];
  for (const [index, form] of ['pony', 'auto'].entries()) {
    sizes[`${form}/${id}`] = own[index];
    bars.push({ label: `${form}/${id}`, ratio: ratios[index] });
  }
  rows.push([
    id,
    ...own,
    ...peers.map((size) => (size < Infinity ? size : '')),
    ...ratios.map((ratio) => `1/${ratio.toFixed(1)}`),
  ]);
}
for (const script of ['dist/esfill.es2019.min.js', 'dist/esfill.min.js']) sizes[script] = gzipped(read(script));

const pack = execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], { cwd: ROOT, encoding: 'utf8' });
const [{ entryCount, unpackedSize }] = JSON.parse(pack);
Object.assign(sizes, { 'files in the package': entryCount, 'bytes in the package': unpackedSize });

const targetRows = [];
for (const [scope, query, share] of TARGET_SHARES) {
  const { own, coreJs } = await sizeForTargets(query, scope);
  targetRows.push([`\`${query}\``, scope, own, coreJs, `1/${(coreJs / own).toFixed(2)}`]);
  if (own <= coreJs * share) continue;
  console.error(`the ${scope} build for ${query} is ${own} bytes, over its share of ${Math.floor(coreJs * share)}`);
  process.exitCode = 1;
}

const pureRows = [];
for (const [library, share] of Object.entries(PURE_SHARES)) {
  const { own, coreJs } = await pureSize(library);
  pureRows.push([library, own, coreJs, `1/${(coreJs / own).toFixed(2)}`]);
  if (own <= coreJs * share) continue;
  console.error(`usage-pure adds ${own} bytes to ${library}, over its share of ${Math.floor(coreJs * share)}`);
  process.exitCode = 1;
}

const corpusRows = [];
for (const [query, allowed] of Object.entries(CORPUS_SHARES)) {
  const { programs, share, likeShare } = await corpusSizes(query);
  const means = (['own', 'like', 'coreJs'] as const).map((side) =>
    Math.round(geometricMean(programs.map((each) => each[side])))
  );
  corpusRows.push([`\`${query}\``, ...means, `1/${(1 / share).toFixed(1)}`]);
  if (likeShare <= allowed) continue;
  console.error(`the ten programs get 1/${(1 / likeShare).toFixed(2)} of core-js for ${query}, over their share`);
  process.exitCode = 1;
}

const whole = sizes['dist/esfill.es2019.min.js'];
const coreJs = await coreJsSize(coreJsImports(2019));
const mean = (form: string): string =>
  `1/${geometricMean(bars.filter(({ label }) => label.startsWith(form)).map(({ ratio }) => ratio)).toFixed(1)}`;
const report = [
  markdownTable(
    ['Targets of the ten programs', 'esfill', 'esfill, without what core-js lacks', 'core-js', 'esfill ÷ core-js'],
    corpusRows
  ),
  markdownTable(
    [
      'Feature',
      'esfill pony',
      'esfill auto',
      'core-js pony',
      'core-js global',
      'es-shims pony',
      'pony ÷ smaller peer',
      'auto ÷ core-js global',
    ],
    rows
  ),
  `The geometric mean is ${mean('pony')} for ponyfills, ${mean('auto')} for \`auto\` entries, and ${mean('')} for both.`,
  markdownTable(
    ['Whole library', 'Bytes', 'esfill ÷ core-js'],
    [
      ['core-js, ES2015 to ES2019', coreJs, ''],
      ['`dist/esfill.es2019.min.js`', whole, `${((100 * whole) / coreJs).toFixed(1)}%`],
      ['`dist/esfill.min.js`', sizes['dist/esfill.min.js'], ''],
    ]
  ),
  markdownTable(['`esfill build --targets`', 'Features', 'Bytes', 'core-js', 'esfill ÷ core-js'], targetRows),
  markdownTable(['Added by `usage-pure` to', 'Bytes', 'babel-plugin-polyfill-corejs3', 'esfill ÷ core-js'], pureRows),
].join('\n\n');
console.log(report);

if (options.record) {
  // The margin covers the differences between versions of zlib.
  const budgets = Object.entries(sizes).map(([name, size]) => [name, Math.ceil(size * 1.015)]);
  write(BUDGETS, `${JSON.stringify(Object.fromEntries(budgets), null, 2)}\n`);
  recordPeerSizes();
  write('docs/size.svg', barChart('Times smaller than the smallest peer', bars));
  await writeSection('docs/performance.md', 'size', report);
}

const budgets: Record<string, number> = JSON.parse(read(BUDGETS));
for (const [name, size] of Object.entries(sizes).filter(([name, size]) => !(size <= budgets[name]))) {
  console.error(`${name}: ${size} is over the budget of ${budgets[name]}`);
  process.exitCode = 1;
}
