// Follows docs/frameworks.md with the newest version of each toolchain, and runs the result on an old engine. The
// toolchains are large, so this is no part of the tests. Name some recipes to try only those.
import assert from 'node:assert';
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { Argument, program } from 'commander';
import { requireEngine } from '../../test/runners/install';
import { fromRoot, read } from '../shared/files';
import { EXPECTED, type Recipe, RECIPES } from './recipes';

program
  .name('npm run recipes --')
  .addArgument(new Argument('[names...]').choices(Object.keys(RECIPES)))
  .option('--folder <path>', 'work in this folder and keep it, which saves the installs next time')
  .parse();
const [names, options] = [program.args, program.opts()];

const folder: string = options.folder ?? mkdtempSync(join(tmpdir(), 'esfill-recipes-'));

// Most of the toolchains need a later Node than esfill does.
rmSync(join(folder, 'bin'), { recursive: true, force: true });
mkdirSync(join(folder, 'bin'), { recursive: true });
symlinkSync(requireEngine('node-26').path, join(folder, 'bin/node'));
const env = {
  ...process.env,
  PATH: join(folder, 'bin') + delimiter + process.env.PATH,
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NUXT_TELEMETRY_DISABLED: '1',
};
const run = (command: string, cwd: string): string =>
  execSync(command, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

/** The code blocks under a heading. A block of `sh` is commands, and any other names its file in its first line. */
function blocksUnder(heading: string): { files: Record<string, string>; commands: string[] } {
  const section = read('docs/frameworks.md')
    .split(/^## /m)
    .find((text) => text.startsWith(`${heading}\n`))!;
  const blocks = Array.from(section.matchAll(/^```(\w+)\n([^]*?)^```/gm), ([, language, code]) => ({ language, code }));
  const fileOf = (code: string): string => /^(?:\/\/|#) (\S+)/.exec(code)![1];
  return {
    files: Object.fromEntries(
      blocks.filter(({ language }) => language !== 'sh').map(({ code }) => [fileOf(code), code])
    ),
    commands: blocks.filter(({ language }) => language === 'sh').flatMap(({ code }) => code.trim().split('\n')),
  };
}

async function follow(name: string, { heading, packages, files, open }: Recipe): Promise<void> {
  const root = join(folder, name);
  const page = blocksUnder(heading);
  for (const [path, text] of Object.entries({ 'package.json': '{}', ...files, ...page.files })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  run(`npm install --silent --no-audit --no-fund ${packages} ../*.tgz`, root);
  for (const command of page.commands) run(command, root);
  assert.equal(await open(root, env), EXPECTED);
}

try {
  for (const path of ['.', 'tools'])
    run(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, fromRoot(path));
  for (const name of names.length ? names : Object.keys(RECIPES)) {
    try {
      await follow(name, RECIPES[name]);
      console.log(`${name}: runs`);
    } catch (error) {
      console.error(`${name}: fails\n${(error as { stdout?: string }).stdout ?? ''}${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
} finally {
  if (!options.folder) rmSync(folder, { recursive: true, force: true });
}
