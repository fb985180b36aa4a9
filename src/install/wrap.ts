import { globalObject } from '../host/global';
import { defineProperty, getOwnPropertyDescriptor, getOwnPropertyNames } from '../host/natives';
import { defineConstructor, defineValue } from './define';
import { type Feature, findWorking } from './feature';
import { typeError } from '../spec/errors';
import { HasOwnProperty } from '../spec/objects';
import { SLOTS } from '../spec/slots';
import { hasNativeSymbols, isSymbolKey } from '../spec/symbols';
import { IsObject } from '../spec/testing';
import type { AnyObject, Callable, Unchecked } from '../types/internal';

/** Makes `wrapper` a front for a native constructor: same prototype, same statics. */
export function wrapConstructor(wrapper: Callable, Native: AnyObject, name: string): Unchecked {
  for (const key of (getOwnPropertyNames(Native) as PropertyKey[]).concat(
    hasNativeSymbols ? Object.getOwnPropertySymbols(Native) : []
  )) {
    if (key in wrapper || key === 'name') continue;
    const descriptor = getOwnPropertyDescriptor(Native, key)!;
    // The engine goes on reading and writing state, such as RegExp.$1 or Error.stackTraceLimit, on the native.
    const isState =
      typeof key === 'string' &&
      (key.charAt(0) === '$' ||
        (Native === RegExp && typeof descriptor.value === 'string') ||
        (descriptor.writable !== false && typeof descriptor.value !== 'function' && !isSymbolKey(key)));
    if (isState) forwardProperty(wrapper, Native, key, descriptor.enumerable);
    else defineProperty(wrapper, key, descriptor);
  }
  return defineConstructor(wrapper, name, Native.prototype);
}

export function forwardProperty(wrapper: object, native: AnyObject, key: PropertyKey, enumerable?: boolean): void {
  defineProperty(wrapper, key, {
    get: () => native[key],
    set: (value) => {
      native[key] = value;
    },
    enumerable,
    configurable: true,
  });
}

/** Makes a wrapper the global constructor, and its instances' `constructor`. */
export function replaceConstructor(name: string, wrapper: Callable): void {
  defineValue(globalObject, name, wrapper);
  defineValue(wrapper.prototype, 'constructor', wrapper);
}

export function installWrapper(feature: Feature): void {
  if (!findWorking(feature)) replaceConstructor(feature.key as string, feature.value());
}

/** A wrapper's check for `new`. Unlike `requireNew` it allows any new target, as `Reflect.construct` may pass. */
export function requireFreshReceiver(receiver: unknown, name: string): void {
  if (!IsObject(receiver) || receiver === globalObject || HasOwnProperty(receiver, SLOTS))
    throw typeError(name, "the constructor needs 'new'");
}
