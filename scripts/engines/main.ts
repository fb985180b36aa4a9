import { ENGINE_NAMES } from './catalog';
import { requireEngine } from './install';

for (const name of ENGINE_NAMES) {
  try {
    requireEngine(name);
  } catch (error) {
    console.warn(
      `${(error as Error).message}\n  Its tests ${process.env.CI ? 'are required in CI' : 'will be skipped'}.`
    );
    if (process.env.CI) process.exitCode = 1;
  }
}
