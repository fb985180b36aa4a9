import { describe, it } from 'vitest';
import { ENGINE_NAMES, SMALL_ENGINES } from '../runners/catalog';
import { findEngine } from '../runners/install';
import { outputOf } from '../runners/run';
import { bundle, lowerToES5 } from './bundle';
import { read } from '../../scripts/shared/files';
import { loadRecordings } from '../../scripts/support/recordings';
import { probeKeyOf } from '../../tools/src/catalog/support-data';

export const ES5_ENGINES = ['node-0.10', 'duktape', 'mujs', 'phantomjs'];
/** Every engine that lacks a feature, or has a fault, and is no current Node or Chromium. */
export const OLD_ENGINES = ENGINE_NAMES.filter((name) => !['node', 'node-26', 'chromium'].includes(name));

/** The query for each engine that has one. */
export const QUERIES = {
  'node-0.10': 'node 0.10',
  'node-0.12': 'node 0.12',
  'node-4': 'node 4.9',
  'node-6': 'node 6.17',
  'node-8': 'node 8.17',
  'node-10': 'node 10.24',
  'node-12': 'node 12.22',
  'node-14': 'node 14.20',
  'node-22': 'node 22.3',
  node: 'current node',
  duktape: 'duktape',
  mujs: 'mujs',
  hermes: 'hermes 0.12',
  'bun-0.5': 'bun 0.5.9',
  'spidermonkey-78': 'firefox 78',
  'safari-11': 'safari 11.1',
  'safari-12': 'safari 12',
  'safari-13': 'safari 13',
  phantomjs: 'phantomjs',
  'chromium-56': 'chrome 56',
  'chromium-67': 'chrome 67',
};

export const AUTO = read('dist/esfill.min.js');
export const FEATURES = JSON.parse(read('dist/features.json'));

const RECORDED_KEYS = loadRecordings().features;

/** A feature or a probe that is newer than the last `npm run support` goes by published data, and is on no list yet. */
export const RECORDED_IDS = FEATURES.filter((feature) => RECORDED_KEYS.includes(probeKeyOf(feature))).map(
  ({ id }) => id
);

/**
 * Declares a suite that needs all these engines. In a file that both projects have, `npm test` runs it if they are all
 * small, and the rest of the tests run it otherwise. If this machine lacks one, it is skipped.
 */
export function withEngines(names, title, declare) {
  const size = names.every((name) => SMALL_ENGINES.includes(name)) ? 'small' : 'large';
  const engines = names.map((name) => findEngine(name));
  // A suite may build scripts as it is declared, which one that is skipped should not.
  if (engines.includes(undefined) || (process.env.ENGINES ?? size) !== size) it.skip(title);
  else describe(title, { tags: [`${size}-engines`] }, () => declare(...engines));
}

/** Declares a suite for each engine. `declare` also gets the engine `reference`, if one is named. */
export function onEngines(names, declare, reference) {
  if (!names.length) throw new Error('this suite has no engine, so it would neither run nor be skipped');
  for (const name of names) withEngines(reference ? [name, reference] : [name], name, declare);
}

export const DETECT = await bundle(
  "import { detect } from 'esfill/detect'; globalObject.detect = detect; import { globalThis as globalObject } from 'esfill/pony/global-this';"
);

/** Runs `scripts`, then the function, lowered to ES5, on the engine. Returns what it passes to its callback, or else returns. */
export async function evaluate(engine, scripts, program, options) {
  const isAsync = typeof program === 'function' && program.length > 0;
  const call = isAsync ? `(${program})(finish)` : `finish((${program})())`;
  const code = lowerToES5(
    `(function () { function finish(result) { print('=' + JSON.stringify([result])); done(); } ${call}; })();`
  );
  const output = await outputOf(engine, [...scripts, code], options);
  const line = output.split('\n').find((text) => text.startsWith('=['));
  if (!line) throw new Error(`${engine.name} gave no result:\n${output}`);
  return JSON.parse(line.slice(1))[0];
}
