import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runInBrowser } from './browser';
import { isBrowser } from './catalog';
import type { Engine } from './install';
import { JAVA, runInJava } from './java';
import { SHARES_HOSTS } from './shared-host';

export interface RunOptions {
  /** For the engine's command line. */
  flags?: string[];
  timeout?: number;
  /** Starts a new Java engine. In a running one, the prototypes of errors have the stack of the script that made their global. */
  isFresh?: boolean;
}

export interface Outcome {
  output: string;
  /** False after an uncaught error. */
  isOk: boolean;
}

const NODE_DRIVER = `
global.print = function (line) { console.log('%s', String(line)); };
process.stdout.write('');
global.done = function () {};
global.require = require;
(function (vm, fs, files) {
  var sources = files.map(function (file) { return fs.readFileSync(file, 'utf8'); });
  for (var index = 0; index < files.length; index++) vm.runInThisContext(sources[index], files[index]);
})(require('vm'), require('fs'), process.argv.slice(2));`;

/** Plays the part of an embedder. These engines have no event loop, so the embedder runs the jobs itself. */
const EMBEDDER = {
  before: 'function done() {}',
  after: 'if (typeof Promise === "function" && Promise.runJobs) Promise.runJobs();',
};

/** For hosts that take one file. An indirect `eval` runs each script as a global one. */
const evaluateEach = (scripts: string[]): string =>
  scripts.map((source) => `(0, eval)(${JSON.stringify(source)});`).join('\n');

function argumentsFor({ kind }: Engine, scripts: string[], folder: string): string[] {
  let count = 0;
  const save = (source: string): string => {
    const file = join(folder, `${count++}.js`);
    writeFileSync(file, source);
    return file;
  };
  const embedded = [EMBEDDER.before, ...scripts, EMBEDDER.after];
  switch (kind) {
    case 'node':
      return [NODE_DRIVER, ...scripts].map(save);
    case 'bun':
    case 'deno':
      return ['run', save(evaluateEach(['function print(line) { console.log(String(line)); }', ...embedded]))];
    case 'hermes':
      return ['-w', '-optimized-eval', save(evaluateEach(embedded))];
    case 'qt':
      return [join(import.meta.dirname, 'qt-host.py'), ...embedded.map(save)];
    case 'duktape':
    case 'webkit':
    case 'nashorn':
      return embedded.map(save);
    default:
      return [save(embedded.map((source) => `load(${JSON.stringify(save(source))});`).join('\n'))];
  }
}

/** Runs scripts in order, as globals, in a fresh engine. They write with `print(line)`, and call `done()` at their end. */
export async function runScripts(
  engine: Engine,
  scripts: string[],
  { flags = [], timeout = 60_000, isFresh }: RunOptions = {}
): Promise<Outcome> {
  if (isBrowser(engine)) return runInBrowser(engine, scripts, timeout);
  if (SHARES_HOSTS && !isFresh && !flags.length && (engine.kind === 'rhino' || engine.kind === 'nashorn'))
    return runInJava(engine, [EMBEDDER.before, ...scripts, EMBEDDER.after], timeout);
  const folder = mkdtempSync(join(tmpdir(), 'esfill-'));
  try {
    const args = [...engine.flags, ...flags, ...argumentsFor(engine, scripts, folder)];
    const env = { ...process.env, JAVA_TOOL_OPTIONS: JAVA.options };
    return await new Promise((resolve) => {
      execFile(
        engine.path,
        args,
        { cwd: folder, env, timeout, killSignal: 'SIGKILL', maxBuffer: 2 ** 28 },
        (error, stdout, stderr) => {
          const output = stdout + stderr.replace(JAVA.notice, '') + (error?.killed ? 'timed out' : '');
          resolve({ output, isOk: !error });
        }
      );
    });
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** `runScripts` for scripts that must succeed. Returns what they printed. */
export async function outputOf(engine: Engine, scripts: string[], options?: RunOptions): Promise<string> {
  const { output, isOk } = await runScripts(engine, scripts, options);
  if (!isOk) throw new Error(`${engine.name} failed:\n${output.slice(-1500)}`);
  return output.trimEnd();
}

/**
 * Runs each script in a fresh process of an engine that is no browser. One shell starts them all, because starting a
 * process from this large one takes longer than a small script runs.
 */
export async function runEach(engine: Engine, scripts: string[]): Promise<Outcome[]> {
  const folder = mkdtempSync(join(tmpdir(), 'esfill-'));
  try {
    const commands = scripts.map((script, index) => {
      mkdirSync(join(folder, `${index}`));
      const args = [...engine.flags, ...argumentsFor(engine, [script], join(folder, `${index}`))];
      return `timeout 60 "$1" ${args.map((arg) => `'${arg}'`).join(' ')} >${index}/output 2>&1; echo $?`;
    });
    writeFileSync(join(folder, 'run.sh'), commands.join('\n'));
    const { stdout } = await promisify(execFile)('sh', ['run.sh', engine.path], { cwd: folder });
    const statuses = stdout.split('\n');
    return scripts.map((_, index) => ({
      output: readFileSync(join(folder, `${index}/output`), 'utf8'),
      isOk: statuses[index] === '0',
    }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
