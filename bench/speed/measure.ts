import type { Engine } from '../../test/runners/install';
import { runScripts } from '../../test/runners/run';
import { median } from '../../scripts/shared/figures';
import { read } from '../../scripts/shared/files';
import { coreJsImports } from '../../test/support/peers';
import { minified } from '../size/measure';

const ES_SHIMS = [
  'es6-shim',
  ...'array-includes array.prototype.flat array.prototype.flatmap object.entries object.fromentries string.prototype.padstart string.prototype.padend string.prototype.trimstart string.prototype.trimend'
    .split(' ')
    .map((name) => `${name}/auto`),
];

export const LIBRARIES = {
  bare: '',
  esfill: read('dist/esfill.es2019.min.js'),
  'core-js': await minified(coreJsImports(2019)),
  'esfill/auto': read('dist/esfill.min.js'),
  'core-js/stable': await minified("require('core-js/stable');"),
  'es-shims': await minified(ES_SHIMS.map((name) => `require('${name}');`).join('')),
};

export type Library = keyof typeof LIBRARIES;

/** By workload. */
export type Measures = Record<string, { checksum: number; value: number } | undefined>;

/** What an embedder would give Duktape. The peers look for the global object under `self`. */
const HOST = {
  before:
    "if (typeof setTimeout !== 'function') { var self = this, timers = []; this.setTimeout = function (f) { timers[timers.length] = f; }; }",
  after:
    "if (typeof timers === 'object') for (var turn = 0; turn < timers.length; turn++) { timers[turn](); timers[turn] = null; }",
};

/** Runs a call into workloads.js. A workload that a library fails to finish has no measurement. */
export async function measure(engine: Engine, library: Library, call: string, flags: string[] = []): Promise<Measures> {
  const scripts = [HOST.before, LIBRARIES[library], read('bench/speed/workloads.js'), call, HOST.after];
  const { output, isOk } = await runScripts(engine, scripts, {
    flags: engine.kind === 'node' ? ['--expose-gc', ...flags] : [],
    timeout: 180_000,
  });
  if (!isOk && library.startsWith('esfill')) throw new Error(`esfill failed on ${engine.name}:\n${output}`);
  if (!isOk)
    console.warn(
      `${library} failed on ${engine.name}: ${output
        .split('\n')
        .find((line) => /Error/.test(line))
        ?.slice(0, 200)}`
    );
  const rows = output
    .split('\n')
    .filter((line) => line.startsWith('["'))
    .map((line) => JSON.parse(line));
  return Object.fromEntries(rows.map(([name, checksum, value]) => [name, { checksum, value }]));
}

/** The median time, in milliseconds, to compile and run a library in a fresh process. */
export async function loadTime(engine: Engine, library: Library): Promise<number> {
  const timed = `var source = ${JSON.stringify(LIBRARIES[library])}, vm = require('vm'), start = process.hrtime(); vm.runInThisContext(source); var time = process.hrtime(start); print(time[0] * 1e3 + time[1] / 1e6);`;
  const times = [];
  for (let round = 0; round < 15; round++) times.push(Number((await runScripts(engine, [timed])).output));
  return median(times);
}
