import { findEngine } from '../runners/install';
import { runScripts } from '../runners/run';
import { bundleProgram } from '../support/bundle';
import { USES } from './uses';

export const RUN_USES = await bundleProgram("import './test/everyday/run-uses.js';");

/** What each use printed, by its index. */
export function parseOutcomes(output) {
  const outcomes = [];
  for (const [, index, outcome] of output.matchAll(/^use (\d+) (.*)$/gm)) outcomes[index] = outcome;
  return outcomes;
}

export async function outcomesOn(engine, scripts) {
  return parseOutcomes((await runScripts(engine, [...scripts, RUN_USES])).output);
}

export const RIGHT = await outcomesOn(findEngine('node-26') ?? findEngine('node'), []);

export const isRight = (outcomes, index) => outcomes[index] === RIGHT[index];

/** PhantomJS fixes `constructor` on each typed array, so there it is never the wrapper. docs/limits.md says so. */
const isKnownLimit = (engine, use) =>
  engine?.name === 'phantomjs' && String(use).includes('new Uint8Array(1).constructor');

/** A line for each use that is right in `before` and wrong in `after`. */
export function harmBetween(before, after, engine) {
  return USES.flatMap((use, index) =>
    isRight(before, index) && !isRight(after, index) && !isKnownLimit(engine, use) ? `${use} gives ${after[index]}` : []
  );
}
