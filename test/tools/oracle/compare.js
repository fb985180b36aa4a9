// Holds the scan of a program against what it really calls on a current engine.
import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { esfill, withNeeds } from '../../../tools/src/catalog/catalog';
import { scanSource } from '../../../tools/src/scan/source';
import { featuresUsed } from '../../../tools/src/scan/program';
import { open, tell } from '../support';

const watch = createRequire(import.meta.url)('./watch.cjs');
const RECORDER = fileURLToPath(new URL('record.cjs', import.meta.url));

/** The engine calls these by itself, to make a string of any object. */
const isObservable = (name) =>
  /^[\w.]+$/.test(name) &&
  !/\.toString$|^(Symbol\.(?!for|keyFor)|Number\.[A-Z])|^(globalThis|self|Function)\b/.test(name);
const OBSERVABLE = esfill().features.filter(({ names }) => names.some(isObservable));
const NAMES = [...new Set(OBSERVABLE.flatMap((feature) => feature.names.filter(isObservable)))];

export async function compare({ node, program, minify, resolveDir, outfile }) {
  const { outputFiles } = await build({
    stdin: { contents: program, resolveDir },
    bundle: true,
    minify,
    outfile,
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  });
  await writeFile(outfile, outputFiles[0].text);
  const { stdout } = await promisify(execFile)(node, [RECORDER, outfile, ...NAMES]);
  const { result, called } = JSON.parse(stdout.trim().split('\n').at(-1));
  return { result, ...verdictOn(outputFiles[0].text, called) };
}

/** The same for a program that runs in a page, and calls `print` and `done`. */
export async function compareInBrowser(engine, code) {
  const names = NAMES.filter((name) => !/^URL\w*\.prototype/.test(name));
  const recorder = `var called = {}, result, isRunning;
    function print(text) { result = text; }
    function done() { isRunning = false; ${tell('{ result, called: Object.keys(called) }')} }
    (${watch})(${JSON.stringify(names)}, (name) => isRunning && (called[name] = true));
    isRunning = true;`;
  const html = '<!doctype html><body><script src="recorder.js"></script><script src="script.js"></script>';
  const { result, called } = await open(
    { files: { 'index.html': html, 'recorder.js': recorder, 'script.js': code } },
    engine
  );
  return { result, ...verdictOn(code, called) };
}

function verdictOn(code, called) {
  const included = new Set(withNeeds(featuresUsed([scanSource(code, 'bundle.js')])));
  const isCalled = (feature) => feature.names.some((name) => called.includes(name));
  const idsOf = (test) => OBSERVABLE.filter(test).map(({ id }) => id);
  return {
    called: idsOf(isCalled),
    missed: idsOf((feature) => isCalled(feature) && !included.has(feature.id)),
    included: idsOf(({ id }) => included.has(id)),
  };
}
