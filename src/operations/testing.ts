import { ASSUME_ES2015, ASSUME_SYMBOLS } from '../host/assumptions';
import { throws } from '../host/attempt';
import { typeError } from '../host/errors';
import { getOwnPropertyDescriptor } from '../host/natives';
import { hasNativeSymbols, HostSymbol } from '../host/symbols';
import { getSlots } from './slots';
import type { AnyObject, Callable, Unchecked } from '../types/internal';

export function IsObject(value: unknown): value is AnyObject {
  if (ASSUME_ES2015) return Object(value) === value;
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/**
 * On an engine without symbols, whether `object` is a symbol of the library that provides `Symbol`, or one of esfill's.
 */
function isEmulatedSymbol(object: object): unknown {
  return HostSymbol ? object instanceof HostSymbol : getSlots(object, 'Symbol');
}

/** True of the engine's symbols, and of the objects that esfill and other libraries use for them. */
export function IsSymbol(value: unknown): boolean {
  return !ASSUME_SYMBOLS && IsObject(value) ? !isTrueObject(value) : typeof value === 'symbol';
}

function isObjectButNoSymbol(value: unknown): value is AnyObject {
  return IsObject(value) && (hasNativeSymbols || !isEmulatedSymbol(value));
}

/** Like `IsObject`, but an emulated symbol counts as a primitive. */
export const isTrueObject = ASSUME_SYMBOLS ? IsObject : isObjectButNoSymbol;

/**
 * ES5 cannot test this without calling the function, so this looks for the properties that constructors have.
 * https://tc39.es/ecma262/#sec-isconstructor
 */
export function IsConstructor(value: Unchecked): boolean {
  // A proxy is a constructor exactly when its target is.
  if (ASSUME_ES2015)
    return typeof Proxy === 'function'
      ? !throws(() => new new Proxy(value, { construct: () => ({}) })())
      : typeof value === 'function';
  if (typeof value !== 'function') return false;
  try {
    const own = getOwnPropertyDescriptor(value, 'prototype');
    // A bound function has no prototype, but `instanceof` sees through to its target's.
    if (!own) return !({} instanceof value);
    // `asBuiltIn` marks a method that is not a constructor with a prototype whose `length` is the prototype itself.
    const prototype = own.value;
    return !IsObject(prototype) || !!prototype.constructor || prototype.length !== prototype;
  } catch {
    return false;
  }
}

/** https://tc39.es/ecma262/#sec-samevalue */
export function SameValue(x: unknown, y: Unchecked): boolean {
  return x === y ? x !== 0 || 1 / x === 1 / y : x !== x && y !== y;
}

/** https://tc39.es/ecma262/#sec-requireobjectcoercible */
export function RequireObjectCoercible<T>(value: T, method: string): NonNullable<T> {
  if (value == null) throw typeError(method, 'called on ' + value);
  return value;
}

export function requireCallable(value: unknown, method: string, role: string): Callable {
  if (typeof value !== 'function') throw typeError(method, role + ' is not a function');
  return value as Callable;
}

export function requireObject(value: unknown, method: string, role: string): AnyObject {
  if (ASSUME_SYMBOLS ? !IsObject(value) : !isTrueObject(value)) throw typeError(method, role + ' is not an object');
  return value as AnyObject;
}
