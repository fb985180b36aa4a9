import { ASSUME_ES2015, ASSUME_SYMBOLS } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { keepsLastMatch } from '../../host/natives';
import { hasNativeSymbols, HostSymbol, isSymbolKey, ITERATOR } from '../../host/symbols';
import { defineFeature, type Feature, ponyfill } from '../../install/feature';
import { installMethod } from '../../install/install';
import { patchMethod } from '../../install/patch';
import { replaceLoneSurrogates } from '../../operations/strings';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2019,
  names: ['JSON.stringify'],
  coreJs: ['es.json.stringify'],
  changes: ['JSON.stringify', 'Symbol.prototype.toJSON'],
  datedBy: {
    module: 'es.symbol.description',
    reason: "core-js's own module also waits for raw JSON. This one is of ES2019, as the repair is.",
  },
};

const nativeStringify: Callable = JSON.stringify;

const nativeExec = RegExp.prototype.exec;

function encodesAsURI(text: string): boolean {
  try {
    return !!encodeURI(text);
  } catch {
    return false;
  }
}

/**
 * Picks a quick check for lone surrogates that runs in native code, which is far faster than a script on an
 * interpreter.
 */
function chooseQuickCheck(): ((json: string) => boolean) | undefined {
  // Engines that have RegExp.$1 also have a JIT, so a loop is fast enough there.
  if (keepsLastMatch()) return undefined;
  // MuJS URI-encodes lone surrogates without an error. It has no RegExp.$1, so a regular expression is harmless there.
  return encodesAsURI('\udead') ? (json) => !nativeExec.call(/[^\0-\ud7ff]/, json) : encodesAsURI;
}

const isSurelyWellFormed = ASSUME_ES2015 ? undefined : chooseQuickCheck();

function escapeUnit(unit: number): string {
  return '\\u' + unit.toString(16);
}

function withoutSymbols(key: string, value: unknown): unknown {
  return isSymbolKey(String(key)) ? undefined : value;
}

/**
 * A lone surrogate can only be inside a string of the output, so escaping comes last.
 * https://tc39.es/ecma262/#sec-json.stringify
 */
function stringify(value: unknown, replacer: unknown, space: unknown): unknown {
  // V8 3 has a fast path for a call with one argument.
  let json =
    replacer === undefined && space === undefined ? nativeStringify(value) : nativeStringify(value, replacer, space);
  // To the engine, an emulated well-known symbol that has been assigned is an enumerable name.
  if (!ASSUME_SYMBOLS && !hasNativeSymbols && json && json.indexOf('\ufe0c":') > 0)
    json = nativeStringify(JSON.parse(json), withoutSymbols, space);
  return !json || isSurelyWellFormed?.(json) ? json : replaceLoneSurrogates(json, escapeUnit);
}

/** V8 3.28 and 4 fail on a boxed symbol, and Rhino treats a symbol as an object. */
function knowsSymbols(found: Callable): boolean {
  return !hasNativeSymbols || found([ITERATOR, Object(ITERATOR)]) === '[null,{}]';
}

/** The engine looks up `toJSON` only on objects, so primitives are not slowed down. */
function toJSON(this: unknown): unknown {
  return typeof this === 'symbol' ? undefined : {};
}

export const feature = defineFeature(
  () => JSON,
  'stringify',
  stringify,
  (native) => native({ a: ['\udead'] }) === '{"a":["\\udead"]}'
);

export function install(feature: Feature): void {
  installMethod(feature);
  if (!ASSUME_ES2015 && !attempt(knowsSymbols, nativeStringify)) patchMethod(HostSymbol.prototype, 'toJSON', toJSON);
}

/**
 * Writes JSON that is well-formed Unicode.
 * @example jsonStringify('\ud800'); // '"\\ud800"'
 */
export const jsonStringify: JSON['stringify'] = ponyfill(feature);
