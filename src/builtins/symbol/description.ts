import { thisSymbolSlots } from '../../emulation/symbol/symbols';
import { ASSUME_SYMBOLS, OMIT_EMPTY_DESCRIPTIONS } from '../../host/assumptions';
import { throws } from '../../host/attempt';
import { typeError } from '../../host/errors';
import { isNativeFunction } from '../../host/natives';
import { hasNativeSymbols, HostSymbol } from '../../host/symbols';
import { wrapUnseen } from '../../install/disguise';
import { getterFeature, type GetterFeature, methodPonyfill } from '../../install/feature';
import { installGetter } from '../../install/install';
import { replaceConstructor } from '../../install/wrap';
import { ToString } from '../../operations/conversion';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2019,
  needs: ['symbol/constructor'],
  names: ['Symbol.prototype.description'],
  syntax: ['empty-description'],
  parts: { getter: { syntax: [] }, empty: { syntax: ['empty-description'], omittedBy: 'OMIT_EMPTY_DESCRIPTIONS' } },
  coreJs: ['es.symbol.description'],
  changes: ['Symbol', 'Symbol.prototype.(description|constructor)'],
  trial: 'symbols',
};

/**
 * The engine prints `Symbol()` and `Symbol('')` alike, so symbols with an empty description are recorded when created.
 */
const describedAsEmpty: AnyObject = {};

/** https://tc39.es/ecma262/#sec-symbol.prototype.description */
function description(this: unknown): string | undefined {
  if (!ASSUME_SYMBOLS && !HostSymbol) return thisSymbolSlots(this, 'description').description;
  const symbol = HostSymbol.prototype.valueOf.call(this);
  const text = HostSymbol.prototype.toString.call(symbol);
  return text.slice(7, text.lastIndexOf(')')) || (describedAsEmpty[symbol] ? '' : HostSymbol.keyFor(symbol));
}

// Hermes 0.12 returns '' for a symbol without a description.
export const feature = getterFeature(
  () => Symbol.prototype,
  'description',
  description,
  (found) => found.call(Symbol()) === undefined
);

/**
 * The benefit is small, so the wrapper is kept only if neither libraries nor the engine can tell it from the native.
 */
function noteEmptyDescriptions(): void {
  function Symbol(this: unknown): symbol {
    if (this instanceof Symbol) throw typeError('Symbol', 'it is not a constructor');
    const given = arguments[0];
    const text = given === undefined ? given : ToString(given);
    const symbol = HostSymbol(text);
    if (text === '') describedAsEmpty[symbol] = true;
    return symbol;
  }
  if (!isNativeFunction(Symbol.bind(undefined))) return;
  const Wrapper = wrapUnseen(Symbol, HostSymbol, 'Symbol');
  if (Wrapper.name !== 'Symbol') return;
  replaceConstructor('Symbol', Wrapper);
  // Rhino's native function creates its symbols through the global `Symbol`.
  if (throws(HostSymbol)) replaceConstructor('Symbol', HostSymbol);
}

export function install(feature: GetterFeature): void {
  installGetter(feature);
  if (!OMIT_EMPTY_DESCRIPTIONS && feature.installed && hasNativeSymbols) noteEmptyDescriptions();
}

/**
 * Reads the description of a symbol.
 * @example symbolDescription(Symbol('a')); // 'a'
 */
export const symbolDescription: (symbol: symbol) => string | undefined = methodPonyfill(feature);
