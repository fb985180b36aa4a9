import { defineFeature, ponyfill } from '../../install/feature';
import { replaceLoneSurrogates } from '../../spec/strings';
import type { About, Callable } from '../../types/internal';

export const about: About = { edition: 2019 };

const nativeStringify: Callable = JSON.stringify;

/** Where a match leaves no trace in RegExp.$1, a pattern may do the scanning, which an interpreter does faster. */
const SURROGATE = findScanner();

function findScanner(): RegExp | undefined {
  return '$1' in RegExp ? undefined : /[^\0-\ud7ff]/;
}

const exec = RegExp.prototype.exec;

function escapeUnit(unit: number): string {
  return '\\u' + unit.toString(16);
}

/**
 * A lone surrogate can only be inside a string of the output, so escaping comes last.
 * https://tc39.es/ecma262/#sec-json.stringify
 */
function stringify(value: unknown, replacer: unknown, space: unknown): unknown {
  const json = nativeStringify(value, replacer, space);
  return !json || (SURROGATE && !exec.call(SURROGATE, json)) ? json : replaceLoneSurrogates(json, escapeUnit);
}

export const feature = defineFeature(
  () => JSON,
  'stringify',
  stringify,
  (native) => native('\udead') === '"\\udead"',
);

/**
 * Writes JSON that is well-formed Unicode.
 * @example jsonStringify('\ud800'); // '"\\ud800"'
 */
export const jsonStringify: JSON['stringify'] = ponyfill(feature);
