// Prepares whatever the tests need and do not have yet: a current build, the tests' packages, and the engines. With
// `--all`, that includes every engine and every older toolchain.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { isBuilt } from './build/stamp';
import { fromRoot, read, write } from './shared/files';

const isAll = process.argv.includes('--all');

async function npm(args: string, folder = '.'): Promise<void> {
  const child = spawn(`npm ${args}`, { cwd: fromRoot(folder), shell: true, stdio: ['ignore', 2, 2] });
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new Error(`\`npm ${args}\` has failed in ${folder}`);
}

async function install(folder: string): Promise<void> {
  const [lock, installedFrom] = [read(`${folder}/package-lock.json`), `${folder}/node_modules/.installed-lock`];
  if (existsSync(fromRoot(installedFrom)) && read(installedFrom) === lock) return;
  // `npm run` passes on the checkout's own prefix.
  await npm('ci --prefix . --ignore-scripts --no-audit --no-fund --loglevel error', folder);
  write(installedFrom, lock);
}

await Promise.all([
  isBuilt() || npm('run -s build'),
  // The installer of the engines is in `test/`, so it must not start while those packages are half written.
  install('test').then(() => npm(`run -s engines -- ${isAll ? '' : '--small'}`)),
  isAll && install('test/toolchains'),
  isAll && install('test/corpus'),
  isAll && install('test/default-builds'),
]);
