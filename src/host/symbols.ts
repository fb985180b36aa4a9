import { ASSUME_ES2015, ASSUME_SYMBOLS } from './assumptions';
import { attempt } from './attempt';
import type { Unchecked } from '../types/internal';

/**
 * The `Symbol` that existed at load, from the engine or another library. An unrelated function of that name is ignored.
 */
export const HostSymbol: Unchecked = ASSUME_SYMBOLS
  ? attempt(() => Symbol)
  : attempt(() => Symbol.iterator && Symbol.keyFor(Symbol.for('Symbol')) && Symbol);

/**
 * Returns the property key of a well-known symbol, which is the same in every copy of esfill. Without symbols it is
 * `marked`: the name followed by U+FE0C, an unused variation selector. Old V8 is fast only with keys that are
 * identifiers and are written as one literal.
 */
export function wellKnownKey(marked: string): symbol {
  const name = marked.slice(0, -1);
  return HostSymbol ? HostSymbol[name] || HostSymbol.for('Symbol.' + name) : (marked as never);
}

/** Whether the engine itself acts on a well-known symbol. */
export function isEngineSymbol(key: symbol): boolean {
  return !!HostSymbol && Object(key) !== key && !HostSymbol.keyFor(key);
}

/** Babel's helpers, regenerator, React and Immutable all look for `@@iterator` where Symbol is absent. */
export const ITERATOR: symbol = HostSymbol ? HostSymbol.iterator : '@@iterator';
export const ASYNC_ITERATOR = wellKnownKey('asyncIterator\ufe0c');
export const ASYNC_DISPOSE = wellKnownKey('asyncDispose\ufe0c');
export const DISPOSE = wellKnownKey('dispose\ufe0c');
export const HAS_INSTANCE = wellKnownKey('hasInstance\ufe0c');
export const IS_CONCAT_SPREADABLE = wellKnownKey('isConcatSpreadable\ufe0c');
export const MATCH = wellKnownKey('match\ufe0c');
export const MATCH_ALL = wellKnownKey('matchAll\ufe0c');
export const REPLACE = wellKnownKey('replace\ufe0c');
export const SEARCH = wellKnownKey('search\ufe0c');
export const SPECIES: symbol = ASSUME_ES2015 ? Object(HostSymbol).species : wellKnownKey('species\ufe0c');
export const SPLIT = wellKnownKey('split\ufe0c');
export const TO_PRIMITIVE = wellKnownKey('toPrimitive\ufe0c');
export const TO_STRING_TAG: symbol = ASSUME_ES2015 ? Object(HostSymbol).toStringTag : wellKnownKey('toStringTag\ufe0c');
export const UNSCOPABLES: symbol = ASSUME_ES2015 ? Object(HostSymbol).unscopables : wellKnownKey('unscopables\ufe0c');

export const hasNativeSymbols: boolean = ASSUME_SYMBOLS || (!!HostSymbol && Object(ITERATOR) !== ITERATOR);

/** Whether a property name stands for an emulated symbol. */
export function isSymbolKey(name: string): boolean {
  return name.charCodeAt(name.length - 1) === 0xfe0c || name === (ITERATOR as unknown);
}
