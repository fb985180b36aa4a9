import { getOwnPropertyDescriptor, getPrototypeOf } from '../host/natives';
import { typeError } from './errors';
import { getSlots } from './slots';
import { hasNativeSymbols, HostSymbol } from './symbols';
import type { AnyObject, Callable, Constructor, Unchecked } from '../types/internal';

export function IsObject(value: unknown): value is AnyObject {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** True of the engine's symbols, and of the objects that esfill and other libraries use for them. */
export function IsSymbol(value: Unchecked): boolean {
  if (typeof value === 'symbol') return true;
  if (hasNativeSymbols || !IsObject(value)) return false;
  return HostSymbol ? value instanceof (HostSymbol as Constructor) : !!getSlots(value, 'Symbol');
}

/** `IsObject`, for where an emulated symbol must count as the primitive that it stands for. */
export function isTrueObject(value: unknown): value is AnyObject {
  return IsObject(value) && !IsSymbol(value);
}

/**
 * ES5 cannot ask without calling, so this goes by the marks that constructors bear.
 * https://tc39.es/ecma262/#sec-isconstructor
 */
export function IsConstructor(value: Unchecked): boolean {
  if (typeof value !== 'function') return false;
  try {
    // A bound function has no prototype, but `instanceof` sees through to its target's.
    const own = getOwnPropertyDescriptor(value, 'prototype');
    if (!own) return !({} instanceof value);
    // See `asBuiltIn` for the prototype that is its own length.
    return !IsObject(own.value) || getPrototypeOf(own.value) !== null || own.value.length !== own.value;
  } catch {
    return false;
  }
}

/** https://tc39.es/ecma262/#sec-samevalue */
export function SameValue(x: Unchecked, y: Unchecked): boolean {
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
  if (!isTrueObject(value)) throw typeError(method, role + ' is not an object');
  return value;
}
