// Lowers a sample of test262's tests of the language, runs them on old Nodes, and compares the failures with those of Babel alone.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import { program } from 'commander';
import { parse } from 'yaml';
import { markdownTable } from '../../scripts/shared/figures';
import { read } from '../../scripts/shared/files';
import { lower } from '../../tools/src/lower/lower';
import { planFor } from '../../tools/src/lower/plan';
import { resolveTargets } from '../../tools/src/targets/query';
import { requireEngine } from '../runners/install';
import { execute } from './execute';
import { digest, type Test } from './select';

const { size } = program
  .name('npm run test262:lowered --')
  .option('--size <n>', 'how many tests to take', Number, 2000)
  .parse()
  .opts();
const checkout = process.env.TEST262 ?? program.error('Set TEST262 to a checkout');

/** A test of a syntax error has nothing to lower, and modules have tests of their own. */
function testAt(path: string): Test[] {
  const source = readFileSync(join(checkout, 'test/language', path), 'utf8');
  const { flags = [], includes = [], negative } = parse(/\/\*---([^]*?)---\*\//.exec(source)![1]);
  if (negative || flags.includes('module') || flags.includes('raw')) return [];
  const code = (flags.includes('onlyStrict') ? '"use strict";\n' : '') + source;
  return [
    {
      path,
      group: '',
      isShape: false,
      isAsync: flags.includes('async'),
      includes: ['assert.js', 'sta.js', ...includes],
      code,
    },
  ];
}

/** These declare thousands of names in one scope, which takes Babel minutes, alone or in `lower`. */
const HUGE_SCOPES = /^identifiers\/.*unicode/;

/** The order of the paths' hashes gives the same sample each time. */
const sample = readdirSync(join(checkout, 'test/language'), { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.js') && !/FIXTURE|import/.test(path) && !HUGE_SCOPES.test(path))
  .map((path) => `${digest(path)} ${path}`)
  .sort()
  .slice(0, 2 * size)
  .flatMap((line) => testAt(line.split(' ')[1]))
  .slice(0, size);

function byBabel(code: string, node: string): string {
  try {
    const presets = [['@babel/preset-env', { targets: { node }, bugfixes: true, modules: false }]];
    return transformSync(code, { presets, sourceType: 'script', configFile: false, babelrc: false })!.code!;
  } catch {
    return code;
  }
}

const rows = [];
for (const [engine, node] of [
  ['node-6', '6.17'],
  ['node-0.10', '0.10'],
] as const) {
  const plan = planFor(resolveTargets(`node ${node}`, '.', () => {}));
  const names = [...new Set(sample.flatMap(({ includes }) => includes))];
  const harness = Object.fromEntries(
    names.map((name) => [name, byBabel(readFileSync(join(checkout, 'harness', name), 'utf8'), node)])
  );
  const failuresOf = async (tests: Test[]): Promise<[string, string][]> =>
    Object.entries(
      await execute(requireEngine(engine), [read('dist/esfill.min.js')], { harness, tests }, false)
    ).filter(([, message]) => message);
  const lowered = Promise.all(
    sample.map(async (test) => ({ ...test, code: (await lower(test.code, test.path, plan)).code ?? test.code }))
  );
  const ofBabel = new Map(await failuresOf(sample.map((test) => ({ ...test, code: byBabel(test.code, node) }))));
  const own = await failuresOf(await lowered);
  for (const [path, message] of own)
    if (!ofBabel.has(path)) console.log(`Node ${node}, only with esfill: ${path}: ${message}`);
  if (own.length > ofBabel.size) process.exitCode = 1;
  rows.push([`Node ${node}`, sample.length, own.length, ofBabel.size]);
}
console.log(markdownTable(['Engine', 'Tests', 'Failures with `lower`', 'Failures with Babel alone'], rows));
