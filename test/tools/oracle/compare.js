// Holds the scan of a program against what it really calls on a current engine.
import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { esfill, withNeeds } from '../../../tools/src/catalog';
import { scanSource } from '../../../tools/src/scan/source';
import { featuresUsed } from '../../../tools/src/scan/usage';

const RECORDER = fileURLToPath(new URL('record.cjs', import.meta.url));

/** The engine calls these by itself, to make a string of any object. */
const isObservable = (name) =>
  /^[\w.]+$/.test(name) &&
  !/\.toString$|^(Symbol\.(?!for|keyFor)|Number\.[A-Z])|^(globalThis|self|Function)\b/.test(name);
const OBSERVABLE = esfill().features.filter(({ names }) => names.some(isObservable));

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
  const names = [...new Set(OBSERVABLE.flatMap((feature) => feature.names.filter(isObservable)))];
  const { stdout } = await promisify(execFile)(node, [RECORDER, outfile, ...names]);
  const { result, called } = JSON.parse(stdout.trim().split('\n').at(-1));

  const included = new Set(withNeeds(featuresUsed([scanSource(outputFiles[0].text, 'bundle.js')])));
  const isCalled = (feature) => feature.names.some((name) => called.includes(name));
  const idsOf = (test) => OBSERVABLE.filter(test).map(({ id }) => id);
  return {
    result,
    called: idsOf(isCalled),
    missed: idsOf((feature) => isCalled(feature) && !included.has(feature.id)),
    included: idsOf(({ id }) => included.has(id)),
  };
}
