// Starting Java or Chromium takes longer than most runs. So each of the tests' processes keeps one of each, and gives every
// run a new global object in it.
import { type ChildProcess, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import type { Engine } from './install';
import type { Outcome } from './run';

export interface Host<Job> {
  run(job: Job, timeout: number): Promise<Outcome>;
  /** Resolves to false if the last run has left it unable to take another. */
  isReady(): Promise<boolean>;
  stop(): void;
}

/** The benchmarks and the survey need a new process for each run. */
export const SHARES_HOSTS = !!process.env.VITEST;

/** Returns a function that runs jobs on an engine's host, one after another. */
export function sharing<Job>(
  start: (engine: Engine) => Promise<Host<Job>>
): (engine: Engine, job: Job, timeout: number) => Promise<Outcome> {
  const hosts = new Map<string, Host<Job>>();
  const queues = new Map<string, Promise<unknown>>();
  return (engine, job, timeout) => {
    async function run(): Promise<Outcome> {
      const host = hosts.get(engine.name);
      if (!(await host?.isReady())) {
        host?.stop();
        hosts.set(engine.name, await start(engine));
      }
      return hosts.get(engine.name)!.run(job, timeout);
    }
    const outcome = (queues.get(engine.name) ?? Promise.resolve()).then(run, run);
    queues.set(engine.name, outcome);
    return outcome;
  };
}

/**
 * Returns a function that ends a detached process with its helpers, and removes its folder. The same happens when this
 * process ends, however it does, because that closes the watcher's input.
 */
export function watch(child: ChildProcess, folder: string): () => void {
  const script = 'read _; kill -KILL "-$0"; sleep 1; rm -rf "$1"';
  const watcher = spawn('sh', ['-c', script, String(child.pid), folder], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  for (const handle of [child, watcher, watcher.stdin as Socket]) handle.unref();
  return () => void watcher.stdin.end();
}
