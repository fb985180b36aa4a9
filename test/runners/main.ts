// Downloads the engines that this machine lacks. With `--small`, it gets only those of `npm test`.
import { ENGINE_NAMES, SMALL_ENGINES } from './catalog';
import { requireEngine } from './install';

for (const name of process.argv.includes('--small') ? SMALL_ENGINES : ENGINE_NAMES) {
  try {
    requireEngine(name);
  } catch (error) {
    console.warn(
      `${(error as Error).message}\n  Its tests ${process.env.CI ? 'are required in CI' : 'will be skipped'}.`
    );
    if (process.env.CI) process.exitCode = 1;
  }
}
