import { keepsLastMatch } from '../../host/natives';
import { defineFeature, ponyfill } from '../../install/feature';
import { replaceLoneSurrogates } from '../../spec/strings';
import type { About, Callable } from '../../types/internal';

export const about: About = { edition: 2019 };

const nativeStringify: Callable = JSON.stringify;

/** An interpreter's own code scans far faster than a script can. Unlike a pattern, this leaves RegExp.$1 alone. */
function isSurelyWellFormed(text: string): boolean {
  try {
    return !!encodeURI(text);
  } catch {
    return false;
  }
}

// Engines that keep RegExp.$1 have a JIT, and there the script is the faster. MuJS encodes anything.
const scansNatively = !keepsLastMatch() && !isSurelyWellFormed('\udead');

// On MuJS each `charCodeAt` walks the string, so there a pattern, which leaves no trace, looks first.
const scansByPattern = !keepsLastMatch() && !scansNatively;
const nativeExec = RegExp.prototype.exec;

function needsNoEscapes(json: string): boolean {
  return scansByPattern ? !nativeExec.call(/[^\0-\ud7ff]/, json) : scansNatively && isSurelyWellFormed(json);
}

function escapeUnit(unit: number): string {
  return '\\u' + unit.toString(16);
}

/**
 * A lone surrogate can only be inside a string of the output, so escaping comes last.
 * https://tc39.es/ecma262/#sec-json.stringify
 */
function stringify(value: unknown, replacer: unknown, space: unknown): unknown {
  // V8 3 has a fast path for a call with one argument.
  const json =
    replacer === undefined && space === undefined ? nativeStringify(value) : nativeStringify(value, replacer, space);
  return !json || needsNoEscapes(json) ? json : replaceLoneSurrogates(json, escapeUnit);
}

export const feature = defineFeature(
  () => JSON,
  'stringify',
  stringify,
  (native) => native('\udead') === '"\\udead"'
);

/**
 * Writes JSON that is well-formed Unicode.
 * @example jsonStringify('\ud800'); // '"\\ud800"'
 */
export const jsonStringify: JSON['stringify'] = ponyfill(feature);
