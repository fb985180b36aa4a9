import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { fromRoot } from '../shared/files';

/** Runs a script of a development dependency in a folder of the project. */
export async function runTool(script: string, args: string[] = [], folder = '.'): Promise<void> {
  const file = createRequire(import.meta.url).resolve(script);
  await promisify(execFile)(process.execPath, [file, ...args], { cwd: fromRoot(folder) }).catch((error) => {
    throw new Error(`${script} failed:\n${error.stdout}${error.stderr}`);
  });
}
