import { thisSymbolSlots } from '../../emulation/symbol/symbols';
import { getterFeature, type GetterFeature, methodPonyfill } from '../../install/feature';
import { installGetter } from '../../install/install';
import { replaceConstructor, wrapConstructor } from '../../install/wrap';
import { ToString } from '../../spec/conversion';
import { typeError } from '../../spec/errors';
import { hasNativeSymbols, HostSymbol } from '../../spec/symbols';
import type { About, AnyObject, Unchecked } from '../../types/internal';

export const about: About = { edition: 2019, needs: ['symbol/constructor'] };

/** The engine shows `Symbol()` just as it does `Symbol('')`, so the latter are noted as they are made. */
const describedAsEmpty: AnyObject = {};

/** https://tc39.es/ecma262/#sec-symbol.prototype.description */
function description(this: Unchecked): string | undefined {
  if (!HostSymbol) return thisSymbolSlots(this, 'description').description;
  const symbol = HostSymbol.prototype.valueOf.call(this);
  const text = HostSymbol.prototype.toString.call(symbol);
  return text.slice(7, text.lastIndexOf(')')) || (describedAsEmpty[symbol] ? '' : HostSymbol.keyFor(symbol));
}

export const feature = getterFeature(() => Symbol.prototype, 'description', description);

function noteEmptyDescriptions(): void {
  function Symbol(this: unknown): symbol {
    if (this instanceof Symbol) throw typeError('Symbol', 'it is not a constructor');
    const text = arguments[0] === undefined ? undefined : ToString(arguments[0]);
    const symbol = HostSymbol(text);
    if (text === '') describedAsEmpty[symbol] = true;
    return symbol;
  }
  replaceConstructor('Symbol', wrapConstructor(Symbol, HostSymbol, 'Symbol'));
}

export function install(feature: GetterFeature): void {
  installGetter(feature);
  if (feature.installed && hasNativeSymbols) noteEmptyDescriptions();
}

/**
 * Reads the description of a symbol.
 * @example symbolDescription(Symbol('a')); // 'a'
 */
export const symbolDescription: (symbol: symbol) => string | undefined = methodPonyfill(feature);
