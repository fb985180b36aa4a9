import { ASSUME_ES2015 } from '../host/assumptions';
import { attempt } from '../host/attempt';
import { enumerableKeys, SCRIPT_MARK } from '../host/natives';
import { HAS_INSTANCE, isEngineSymbol } from '../host/symbols';
import { asBuiltIn, defineMethod, defineValue, nameFunction } from './define';
import { patchValue } from './patch';
import { wrapConstructor } from './wrap';
import type { AnyObject, Callable } from '../types/internal';

// Vue and lodash ignore a built-in whose source they can read, and fall back on code that is wrong, unsafe or slow.

/** Makes `String(wrapper)` give the source of `native`. `Function.prototype.toString` still sees through it. */
export function showSourceOf(native: object, wrapper: Callable): Callable {
  defineMethod(wrapper, 'toString', () => native.toString());
  return wrapper;
}

/** A bound function has no source. It has no receiver either, so this works only for statics and constructors. */
export function boundBuiltIn(target: Callable, name: string): Callable {
  const bound = nameFunction(target.bind(undefined), name, target.length);
  defineValue(bound, SCRIPT_MARK, true);
  return bound;
}

/** A method that the host has locked stays as it is. */
export function patchBoundMethods(owner: object, methods: Record<string, Callable>): void {
  const patch = (name: string): void => patchValue(owner, name, boundBuiltIn(asBuiltIn(methods[name], name), name));
  for (const name of enumerableKeys(methods)) attempt(patch, name);
}

/**
 * Old JavaScriptCore can crash when a bound function is on the right of `instanceof`, so that cannot be probed. The fix
 * shipped with Symbol.hasInstance. Only this engine's errors have a `line` property.
 */
function mayCrashOnBound(): boolean {
  try {
    throw new Error();
  } catch (error) {
    return 'line' in (error as object) && !isEngineSymbol(HAS_INSTANCE);
  }
}

/**
 * Makes a constructor look native. ES5 subclasses cannot call a bound constructor, just as they cannot call a native
 * one.
 */
export function disguiseConstructor(constructor: Callable, name: string): Callable {
  const bound = boundBuiltIn(constructor, name);
  return !ASSUME_ES2015 && mayCrashOnBound() ? showSourceOf(bound, constructor) : bound;
}

/** `wrapConstructor` with a wrapper that looks native. */
export function wrapUnseen(wrapper: Callable, Native: AnyObject, name: string): Callable {
  wrapper.prototype = Native.prototype;
  return wrapConstructor(disguiseConstructor(wrapper, name), Native, name);
}
