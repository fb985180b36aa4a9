import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { createInterface } from 'node:readline';
import type { Engine } from '../runners/install';
import { runScripts } from '../runners/run';
import { fromRoot, write } from '../../scripts/shared/files';
import type { Suite, Test } from './select';

/** The failure message of each test by its path; empty for a pass. */
export type Results = Record<string, string>;

const TIMEOUT = 20_000;
/** Old Node leaks its contexts, so a process takes only so many. */
const BATCH_SIZE = 100;

async function inRealms(engine: Engine, library: string[], { harness }: Suite, tests: Test[]): Promise<string[]> {
  const file = write(`.cache/test262/batch-${crypto.randomUUID()}.json`, JSON.stringify({ library, harness, tests }));
  const messages: string[] = [];
  while (messages.length < tests.length) {
    const child = spawn(engine.path, [fromRoot('test/test262/realms.cjs'), file, String(messages.length)], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const watchdog = setTimeout(() => child.kill('SIGKILL'), TIMEOUT);
    for await (const line of createInterface(child.stdout)) {
      messages.push(JSON.parse(line));
      watchdog.refresh();
    }
    clearTimeout(watchdog);
    if (messages.length < tests.length) messages.push('timed out or crashed');
  }
  rmSync(file);
  return messages;
}

const PASSED = 'test262 passed';
const DONE = `function $DONE(error) { print(error ? String(error) : '${PASSED}'); done(); }`;
/** The timer that an embedder would supply. Without one, core-js runs no promise job. */
const TIMERS = {
  before: 'var $timers = []; function setTimeout(f) { $timers[$timers.length] = f; }',
  after: 'for (var $i = 0; $i < $timers.length; $i++) $timers[$i]();',
};

async function inProcess(engine: Engine, library: string[], { harness }: Suite, test: Test): Promise<string> {
  const scripts = [
    DONE,
    ...library,
    ...test.includes.map((name) => harness[name]),
    test.code,
    test.isAsync ? '' : '$DONE();',
  ];
  const isEmbedded = ['duktape', 'mujs', 'spidermonkey'].includes(engine.kind);
  const { output } = await runScripts(engine, isEmbedded ? [TIMERS.before, ...scripts, TIMERS.after] : scripts, {
    timeout: TIMEOUT,
  }).catch((error) => ({ output: String(error) }));
  const lines = output.split('\n').filter((line) => !line.startsWith('Unhandled promise'));
  if (lines.includes(PASSED)) return '';
  return (lines.find((line) => /^\S*Error/.test(line)) ?? lines[0]).slice(0, 300) || 'never called $DONE';
}

/** Runs each test in a fresh realm, after `library`. On Node that is a `vm` context unless `usesProcesses`. */
export async function execute(
  engine: Engine,
  library: string[],
  suite: Suite,
  usesProcesses: boolean
): Promise<Results> {
  const results: Results = {};
  const queue = [...suite.tests];
  async function work(): Promise<void> {
    while (queue.length) {
      const isBatched = engine.kind === 'node' && !usesProcesses;
      const tests = queue.splice(0, isBatched ? BATCH_SIZE : 1);
      const messages = isBatched
        ? await inRealms(engine, library, suite, tests)
        : [await inProcess(engine, library, suite, tests[0])];
      tests.forEach((test, index) => (results[test.path] = messages[index]));
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return results;
}
