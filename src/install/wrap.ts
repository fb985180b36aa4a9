import { patchValue } from './patch';
import { ASSUME_RENAMING, ASSUME_SYMBOLS, ASSUME_TYPED_ARRAYS } from '../host/assumptions';
import { typeError } from '../host/errors';
import { globalObject } from '../host/global';
import { defineProperty, getOwnPropertyDescriptor, getOwnPropertyNames } from '../host/natives';
import { isSymbolKey } from '../host/symbols';
import { defineConstructor } from './define';
import { type Feature, findWorking } from './feature';
import { defineGlobal } from './globals';
import { HasOwnProperty } from '../operations/objects';
import { SLOTS } from '../operations/slots';
import { IsObject } from '../operations/testing';
import type { AnyObject, Callable, Unchecked } from '../types/internal';

/** Makes `wrapper` stand in for a native constructor, with the same prototype and the same statics. */
export function wrapConstructor(wrapper: Callable, Native: AnyObject, name: string): Unchecked {
  const symbols: PropertyKey[] =
    ASSUME_SYMBOLS || 'getOwnPropertySymbols' in Object ? Object.getOwnPropertySymbols(Native) : [];
  for (const key of (getOwnPropertyNames(Native) as PropertyKey[]).concat(symbols)) {
    if (!(key in wrapper) && key !== 'name' && key !== 'prototype')
      defineProperty(wrapper, key, getOwnPropertyDescriptor(Native, key)!);
  }
  return defineConstructor(wrapper, name, Native.prototype);
}

/**
 * The engine keeps reading and writing state, such as RegExp.$1 or Error.stackTraceLimit, on the native constructor.
 * Call this before `wrapConstructor`.
 */
export function forwardState(wrapper: Callable, Native: AnyObject): void {
  for (const key of getOwnPropertyNames(Native)) {
    if (key in wrapper || key === 'name' || (!ASSUME_SYMBOLS && isSymbolKey(key))) continue;
    const { value, enumerable } = getOwnPropertyDescriptor(Native, key)!;
    if (typeof value !== 'function') forwardProperty(wrapper, Native, key, enumerable);
  }
}

export function forwardProperty(from: object, to: AnyObject, key: PropertyKey, enumerable?: boolean): void {
  defineProperty(from, key, {
    get: () => to[key],
    set: (value) => {
      to[key] = value;
    },
    enumerable,
    configurable: true,
  });
}

/** Makes a wrapper the global constructor, and its instances' `constructor`. */
export function replaceConstructor(name: string, wrapper: Callable): void {
  // On an engine that is older than the targets, the wrapper may have its minified name.
  if (ASSUME_RENAMING && wrapper.name !== name) throw typeError(name, 'the wrapper cannot be named');
  defineGlobal(name, wrapper);
  patchValue(wrapper.prototype, 'constructor', wrapper);
}

export function installWrapper(feature: Feature): void {
  if (!findWorking(feature)) replaceConstructor(feature.key as string, feature.value());
}

/** A wrapper's check for `new`. Unlike `requireNew` it allows any new target, as `Reflect.construct` may pass. */
export function requireFreshReceiver(receiver: unknown, name: string): void {
  if (!IsObject(receiver) || receiver === globalObject || (!ASSUME_TYPED_ARRAYS && HasOwnProperty(receiver, SLOTS)))
    throw typeError(name, "the constructor needs 'new'");
}
