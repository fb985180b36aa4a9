import { COPY_ID } from '../tags';
import { createObject, defineProperty, getOwnPropertyDescriptor, getOwnPropertyNames } from '../../host/natives';
import { isSymbolKey } from '../../host/symbols';
import { attachSlots, RequireInternalSlot, type Slots } from '../../operations/slots';
import type { AnyObject, Unchecked } from '../../types/internal';

export interface SymbolSlots extends Slots {
  description: string | undefined;
  /**
   * The property name that stands for the symbol. It is assigned on first use, so that an unused symbol leaves nothing
   * behind.
   */
  key?: string;
  isRegistered?: boolean;
}

export const symbolPrototype: AnyObject = {};

const symbolsByKey: Record<string, object> = createObject(null);
const keysInUse: string[] = [];

/** Up to this many, asking an object for each key is faster than listing its names. */
const FEW_KEYS = 40;

/** Once `Symbol` is installed, this hook is called for each symbol that the program uses as a key. */
export const symbolHooks: { onUse: ((key: string) => void) | undefined } = { onUse: undefined };

export function thisSymbolSlots(value: unknown, method: string): SymbolSlots {
  return RequireInternalSlot(value, 'Symbol', method);
}

/** https://tc39.es/ecma262/#sec-symboldescriptivestring */
export function SymbolDescriptiveString(slots: SymbolSlots): string {
  return 'Symbol(' + (slots.description || '') + ')';
}

function register(key: string, symbol: object): void {
  symbolsByKey[key] = symbol;
  keysInUse.push(key);
}

/** Each symbol's own `toString`, which is what the engine calls for `object[symbol]`. */
function toKey(this: object): string {
  const slots = thisSymbolSlots(this, 'toString');
  if (!slots.key) {
    slots.key = SymbolDescriptiveString(slots) + COPY_ID + '_' + keysInUse.length + '\ufe0c';
    register(slots.key, this);
  }
  symbolHooks.onUse?.(slots.key);
  return slots.key;
}

export function createSymbol(description: string | undefined, key?: string): Unchecked {
  const symbol = createObject(symbolPrototype);
  attachSlots<SymbolSlots>({ kind: 'Symbol', owner: symbol, description, key });
  // A well-known symbol has a fixed key and gets no setter, because programs test for it with `in` and need the true
  // answer.
  defineProperty(symbol, 'toString', { value: key ? () => key : toKey });
  if (key) register(key, symbol);
  return symbol;
}

/** The symbol that programs see for a well-known key. */
export function wellKnownSymbol(name: string, key: unknown): unknown {
  return typeof key === 'string' ? symbolsByKey[key] || createSymbol('Symbol.' + name, key) : key;
}

/** The emulated symbols among the keys of an object. */
export function ownEmulatedSymbols(object: object): Unchecked[] {
  if (keysInUse.length <= FEW_KEYS && !keysInUse.some(Object.prototype.hasOwnProperty, object)) return [];
  // On Object.prototype, these names are the setters that keep symbol keys out of for-in.
  const isShown = (name: string): boolean =>
    isSymbolKey(name) &&
    name in symbolsByKey &&
    (object !== Object.prototype || 'value' in getOwnPropertyDescriptor(object, name)!);
  const symbols = [];
  for (const name of getOwnPropertyNames(object)) if (isShown(name)) symbols.push(symbolsByKey[name]);
  return symbols;
}
