// Runs Babel in threads: on all cores, with a deep stack, and so that running out of memory does not abort the process.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Tinypool } from 'tinypool';
import { toolsRoot } from '../catalog/catalog';
import { once } from '../util/collections';
import { UsageError } from '../util/errors';
import type { Job, JobResult } from './job';

const MAX_HEAP_MB = 4096;

const pool = once(
  () =>
    new Tinypool({
      filename: pathToFileURL(join(toolsRoot(), 'dist/compiler.js')).href,
      minThreads: 0,
      maxThreads: availableParallelism(),
      idleTimeout: 2000,
      execArgv: [],
      resourceLimits: { stackSizeMb: 64, maxOldGenerationSizeMb: MAX_HEAP_MB },
    })
);

export async function compile(job: Job, path: string): Promise<JobResult> {
  try {
    return await pool().run(job);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw new UsageError(
      `${path}: the compiler ran out of memory; split the file, or raise Node's --max-old-space-size`
    );
  }
}
