// Runs the URL Standard's test data, from the folder that WPT_URL names, under esfill and under core-js.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Option, program } from 'commander';
import { ENGINE_NAMES } from '../runners/catalog';
import { lackingOn } from '../runners/detect';
import { requireEngine } from '../runners/install';
import { outputOf } from '../runners/run';
import { bundle } from '../support/bundle';
import { requireCheckout } from '../support/checkout';
import { markdownTable, writeSection } from '../../scripts/shared/figures';
import { read } from '../../scripts/shared/files';

const options = program
  .name('npm run wpt --')
  .addOption(
    new Option('--engines <names...>')
      .choices(ENGINE_NAMES)
      .default(['node-0.10', 'phantomjs', 'duktape', 'chromium-67'])
  )
  .option('--record', 'write the figures to docs/conformance.md')
  .parse()
  .opts();

const folder = requireCheckout(
  'WPT_URL',
  'urltestdata.json',
  'url/resources of https://github.com/web-platform-tests/wpt'
);

const load = <T>(name: string): T => JSON.parse(readFileSync(join(folder, name), 'utf8'));
const setters = Object.entries(load<Record<string, object[]>>('setters_tests.json'));
const cases = [
  ...load<(string | object)[]>('urltestdata.json').filter((test) => typeof test !== 'string'),
  ...setters.flatMap(([attribute, tests]) =>
    attribute === 'comment' ? [] : tests.map((test) => ({ attribute, ...test }))
  ),
];

// Engines differ in which encoding they assume for a script.
const asASCII = (text: string): string =>
  text.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

const LIBRARIES = [read('dist/esfill.min.js'), `this.self = this; ${await bundle("require('core-js/stable')")}`];

const rows = [];
for (const engine of options.engines.map(requireEngine)) {
  const failures: number[][] = [];
  for (const library of LIBRARIES) {
    const scripts = [library, read('test/wpt/url-cases.js'), `runCases(${asASCII(JSON.stringify(cases))});`];
    failures.push(JSON.parse(/^failed (.*)/m.exec(await outputOf(engine, scripts))![1]));
  }
  for (const index of failures[0])
    console.log(`${engine.name}: ${asASCII(JSON.stringify(cases[index])).slice(0, 200)}`);
  const isOwnParser = (await lackingOn(engine)).includes('url/standard');
  if (isOwnParser && failures[0].length > failures[1].length) process.exitCode = 1;
  rows.push([engine.name, ...failures.map(({ length }) => length)]);
}

const report = markdownTable([`Failures of ${cases.length.toLocaleString('en-US')}`, 'esfill', 'core-js'], rows);
console.log(report);
if (options.record) await writeSection('docs/conformance.md', 'url', report);
