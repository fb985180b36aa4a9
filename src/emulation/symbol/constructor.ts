import {
  createSymbol,
  SymbolDescriptiveString,
  symbolPrototype,
  type SymbolSlots,
  thisSymbolSlots,
  wellKnownSymbol,
} from './symbols';
import { typeError } from '../../host/errors';
import { createObject } from '../../host/natives';
import { HostSymbol, ITERATOR, TO_PRIMITIVE, TO_STRING_TAG, wellKnownKey } from '../../host/symbols';
import { disguiseConstructor } from '../../install/disguise';
import {
  asBuiltIn,
  defineConstant,
  defineConstructor,
  defineGetter,
  defineMethods,
  defineReadOnly,
  defineValue,
} from '../../install/define';
import { ToString } from '../../operations/conversion';
import { getSlots } from '../../operations/slots';
import { IsObject } from '../../operations/testing';
import type { Callable } from '../../types/internal';

const WELL_KNOWN =
  'asyncIterator hasInstance isConcatSpreadable match replace search species split toPrimitive toStringTag unscopables';

/** https://tc39.es/ecma262/#sec-symbol-description */
function Symbol(this: unknown): object {
  if (this instanceof Symbol) throw typeError('Symbol', 'it is not a constructor');
  const description = arguments[0];
  return createSymbol(description === undefined ? undefined : ToString(description));
}

const registry: Record<string, object> = createObject(null);

/** https://tc39.es/ecma262/#sec-symbol.for */
function symbolFor(key: unknown): object {
  const description = ToString(key);
  // The prefix keeps `__proto__` an ordinary key.
  const symbol = (registry['$' + description] ||= createSymbol(description));
  thisSymbolSlots(symbol, 'for').isRegistered = true;
  return symbol;
}

/** https://tc39.es/ecma262/#sec-symbol.keyfor */
function keyFor(symbol: unknown): string | undefined {
  const slots = getSlots<SymbolSlots>(symbol, 'Symbol');
  if (!slots) throw typeError('Symbol.keyFor', 'the argument is not a symbol');
  return slots.isRegistered ? slots.description : undefined;
}

/** https://tc39.es/ecma262/#sec-symbol.prototype.tostring */
function toString(this: unknown): string {
  return SymbolDescriptiveString(thisSymbolSlots(this, 'toString'));
}

/** https://tc39.es/ecma262/#sec-symbol.prototype.valueof */
function valueOf(this: unknown): object {
  return thisSymbolSlots(this, 'valueOf').owner;
}

export function createSymbolConstructor(): unknown {
  const Disguised = disguiseConstructor(defineConstructor(Symbol, 'Symbol', symbolPrototype), 'Symbol');
  defineConstant(Disguised, 'prototype', symbolPrototype);
  defineValue(symbolPrototype, 'constructor', Disguised);
  // `toJSON` leaves symbols out of JSON, at no cost to other values.
  defineMethods(symbolPrototype, { toString, valueOf, toJSON: () => undefined });
  defineGetter(symbolPrototype, 'description', function () {
    return thisSymbolSlots(this, 'description').description;
  });
  defineReadOnly(symbolPrototype, TO_PRIMITIVE, createSymbolToPrimitive());
  defineReadOnly(symbolPrototype, TO_STRING_TAG, 'Symbol');

  defineMethods(Disguised, { for: symbolFor, keyFor });
  defineConstant(Disguised, 'iterator', wellKnownSymbol('iterator', ITERATOR));
  for (const name of WELL_KNOWN.split(' '))
    defineConstant(Disguised, name, wellKnownSymbol(name, wellKnownKey(name + '\ufe0c')));
  return Disguised;
}

/** https://tc39.es/ecma262/#sec-symbol.prototype-%symbol.toprimitive% */
export function createSymbolToPrimitive(): Callable {
  const unwrap = HostSymbol ? HostSymbol.prototype.valueOf : valueOf;
  return asBuiltIn(function (hint: unknown) {
    const symbol = unwrap.call(this);
    // Compilers' helpers use this hint to get a property key, and throw if the result is an object.
    return hint === 'string' && IsObject(symbol) ? symbol.toString() : symbol;
  }, '[Symbol.toPrimitive]');
}
