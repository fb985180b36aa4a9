import { thisSymbolSlots } from '../../emulation/symbol/symbols';
import { getterFeature, methodPonyfill } from '../../install/feature';
import { installGetter } from '../../install/install';
import { HostSymbol } from '../../spec/symbols';
import type { About, Unchecked } from '../../types/internal';

export const about: About = { edition: 2019, needs: ['symbol/constructor'] };

/**
 * The engine shows a symbol without a description just as one with an empty description.
 * https://tc39.es/ecma262/#sec-symbol.prototype.description
 */
function description(this: Unchecked): string | undefined {
  if (!HostSymbol) return thisSymbolSlots(this, 'description').description;
  const symbol = HostSymbol.prototype.valueOf.call(this);
  const text = HostSymbol.prototype.toString.call(symbol);
  return text.slice(7, text.lastIndexOf(')')) || HostSymbol.keyFor(symbol);
}

export const feature = getterFeature(() => Symbol.prototype, 'description', description);

export function install(): void {
  installGetter(feature);
}

/**
 * Reads the description of a symbol.
 * @example symbolDescription(Symbol('a')); // 'a'
 */
export const symbolDescription: (symbol: symbol) => string | undefined = methodPonyfill(feature);
