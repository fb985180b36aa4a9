// Runs one feature's cases against its source whenever a file changes. It needs no build: `npm run watch -- array/flat`.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { Argument, program } from 'commander';
import { context } from 'esbuild';
import { usualInstaller } from './build/entries';
import { type FeatureInfo, loadFeatures } from './build/features';
import { writeNormalizationTables } from './build/unicode/normalization';
import { writeRegExpTables } from './build/unicode/regexps';
import { fromRoot, ROOT } from './shared/files';

writeNormalizationTables();
writeRegExpTables();
const features = await loadFeatures();
program
  .name('npm run watch --')
  .addArgument(new Argument('<feature>', 'an id, such as array/flat'))
  .option('--once', 'run the cases once, and exit with 1 if any fails')
  .parse();
const [id] = program.args;
if (!features.some((feature) => feature.id === id))
  program.error(`There is no feature '${id}'. docs/features.md lists them.`);

/** Installs every feature that this Node lacks, and this one whether or not it does. */
function installOf(feature: FeatureInfo): string {
  const { module, name } = usualInstaller(feature);
  return `install(require('./src/builtins/${feature.id}'), require('./src/${module}').${name}, ${feature.id === id});`;
}

const PROGRAM = `
  const { findWorking } = require('./src/install/feature');
  function install({ feature, install: own }, usual, isForced) {
    const native = isForced && findWorking(feature);
    if (typeof native === 'function') feature.probe = (found) => found !== native;
    (own ?? usual)(feature);
  }
  ${features.map(installOf).join('\n')}
  Object.assign(globalThis, { neverEnding: [], print: console.log, done: () => process.exit() });
  ${readdirSync(fromRoot('test/builtins'))
    .map((file) => `require('./test/builtins/${file}');`)
    .join('\n')}
  require('./test/conformance/harness').runCasesOf(${JSON.stringify(id)});`;

function run(code: string): void {
  const { stdout, stderr } = spawnSync(process.execPath, { input: code, encoding: 'utf8', timeout: 20_000 });
  const cases = Array.from(stdout.matchAll(/^case (.*)/gm), ([, json]) => JSON.parse(json));
  for (const { name, failure, isSkipped } of cases)
    console.log(`${failure ? 'FAILED ' : isSkipped ? 'skipped' : 'passed '} ${name}${failure && `: ${failure}`}`);
  const hasEnded = stdout.includes('all cases ran');
  if (!hasEnded || !cases.length)
    console.log(hasEnded ? `test/builtins/ has no case for ${id}.` : `The cases did not finish.\n${stderr}`);
  process.exitCode = hasEnded && cases.length && cases.every(({ failure }) => !failure) ? 0 : 1;
  console.log();
}

const builder = await context({
  stdin: { contents: PROGRAM, resolveDir: ROOT },
  bundle: true,
  write: false,
  format: 'iife',
  keepNames: true,
  banner: { js: "'use strict';" },
  plugins: [
    {
      name: 'run',
      setup: (plugin) => plugin.onEnd(({ errors, outputFiles }) => void (errors.length || run(outputFiles![0].text))),
    },
  ],
});
if (program.opts().once) await builder.rebuild().finally(() => builder.dispose());
else await builder.watch();
