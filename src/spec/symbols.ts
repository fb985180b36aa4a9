import type { Unchecked } from '../types/internal';

/** Whatever `Symbol` was there at load: the engine's, another library's, or none. */
export const HostSymbol: Unchecked = findHostSymbol();

function findHostSymbol(): unknown {
  return typeof Symbol === 'function' && Symbol;
}

/**
 * The property key of a well-known symbol, the same in every copy of esfill. Without symbols it is
 * a string that ends in U+FDD0, a code point that Unicode sets aside for a program's own use.
 */
export function wellKnownKey(name: string): symbol {
  return HostSymbol ? HostSymbol[name] || HostSymbol.for('Symbol.' + name) : ((name + '\ufdd0') as Unchecked);
}

/** Whether the engine itself acts on a well-known symbol. */
export function isEngineSymbol(key: symbol): boolean {
  return HostSymbol && Object(key) !== key && !HostSymbol.keyFor(key);
}

function iteratorKey(): symbol {
  // Babel's helpers, regenerator, React and Immutable all look for this name where Symbol is absent.
  return HostSymbol ? wellKnownKey('iterator') : ('@@iterator' as Unchecked);
}

export const ITERATOR = iteratorKey();
export const ASYNC_ITERATOR = wellKnownKey('asyncIterator');
export const HAS_INSTANCE = wellKnownKey('hasInstance');
export const IS_CONCAT_SPREADABLE = wellKnownKey('isConcatSpreadable');
export const MATCH = wellKnownKey('match');
export const MATCH_ALL = wellKnownKey('matchAll');
export const REPLACE = wellKnownKey('replace');
export const SEARCH = wellKnownKey('search');
export const SPECIES = wellKnownKey('species');
export const SPLIT = wellKnownKey('split');
export const TO_PRIMITIVE = wellKnownKey('toPrimitive');
export const TO_STRING_TAG = wellKnownKey('toStringTag');
export const UNSCOPABLES = wellKnownKey('unscopables');

export const hasNativeSymbols = isEngineSymbol(ITERATOR);

/** Whether a property name stands for an emulated symbol. */
export function isSymbolKey(name: string): boolean {
  return name.charCodeAt(name.length - 1) === 0xfdd0 || name === (ITERATOR as unknown);
}
