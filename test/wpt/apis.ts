// Runs the web platform tests of the web's polyfills on old browsers: bare, with esfill, and with a stand-alone package.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { program } from 'commander';
import { inject } from 'esfill-tools';
import { globSync } from 'tinyglobby';
import { markdownTable, writeSection } from '../../scripts/shared/figures';
import { fromRoot, readFolder, write } from '../../scripts/shared/files';
import { visit } from '../apps/visit';
import type { EngineName } from '../runners/catalog';
import { requireEngine } from '../runners/install';
import { bundle } from '../support/bundle';
import { requireCheckout } from '../support/checkout';
import { pageOf, type Result, siteOf } from './site';
import { SUBJECTS } from './subjects';

const options = program
  .name('npm run wpt:apis --')
  .option('--filter <pattern>', 'only the rows whose name matches', '')
  .option('--record', 'write the figures to docs/conformance.md')
  .parse()
  .opts();

const checkout = requireCheckout(
  'WPT',
  'resources/testharness.js',
  'a checkout of https://github.com/web-platform-tests/wpt'
);

const BROWSERS = {
  'chromium-56': { title: 'Chromium 56', targets: 'chrome 56' },
  'webkit-602': { title: 'WebKit 602', targets: 'safari 9' },
  phantomjs: { title: 'PhantomJS', targets: 'phantomjs' },
};

/** The tests and their harness need today's syntax and built-ins, so every column gets those. */
async function injected(files: Record<string, string>, targets: string, webApis: boolean): Promise<typeof files> {
  const folder = fromRoot('.cache/wpt');
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) write(join(folder, path), text);
  await inject(folder, { targets, lower: true, webApis });
  return readFolder(folder);
}

/** By page and position, because some names hold those of functions, which a minifier changes. */
type Results = Record<string, Result | undefined>;

/** A file that crashes the browser, or hangs it, has no passes. */
async function run(browser: EngineName, files: Record<string, string>, tests: string[]): Promise<Results> {
  const engine = requireEngine(browser);
  const all: Results = {};
  for (const page of tests.map(pageOf)) {
    const results = await visit(engine, files, { path: `/?${page}`, timeout: 15_000 }).catch(() => []);
    (results as Result[]).forEach((result, index) => (all[`${page} ${index}`] = result));
  }
  return all;
}

const hasPassed = (results: Results, test: string): boolean => results[test]?.failure === '';

const rows = [];
for (const { name, engine, tests: globs, peer } of SUBJECTS.filter(({ name }) => name.match(options.filter))) {
  const { title, targets } = BROWSERS[engine];
  const tests = globSync(globs, { cwd: checkout }).sort();
  const reference = await run('chromium', siteOf(checkout, tests), tests);
  const counted = Object.keys(reference).filter((test) => hasPassed(reference, test));
  const passesIn = (results: Results): number => counted.filter((test) => hasPassed(results, test)).length;
  const runWith = async (webApis: boolean, first?: string): Promise<Results> =>
    run(engine, await injected(siteOf(checkout, tests, first), targets, webApis), tests);

  const bare = await runWith(false);
  const own = await runWith(true);
  const others = peer ? await runWith(false, await bundle(peer[1], [], 'esnext')) : {};
  for (const test of counted.filter((test) => !hasPassed(own, test))) {
    const mark = hasPassed(bare, test) ? '[harm] ' : hasPassed(others, test) ? '[the package passes] ' : '';
    console.log(`${mark}${test}: ${reference[test]!.name}: ${own[test]?.failure ?? 'did not run'}`);
    if (hasPassed(bare, test)) process.exitCode = 1;
  }
  rows.push([
    name,
    title,
    counted.length,
    passesIn(bare),
    passesIn(own),
    peer ? `${passesIn(others)}, ${peer[0]}` : '',
  ]);
}

const report = markdownTable(['Polyfill', 'Browser', 'Tests', 'Bare', 'esfill', 'Stand-alone package'], rows);
console.log(report);
if (options.record) await writeSection('docs/conformance.md', 'web-apis', report);
