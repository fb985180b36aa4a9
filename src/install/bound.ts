import { enumerableKeys, SCRIPT_MARK } from '../host/natives';
import { asBuiltIn, defineValue, nameFunction } from './define';
import { wrapConstructor } from './wrap';
import type { AnyObject, Callable } from '../types/internal';

/**
 * Vue and lodash refuse a built-in whose source they can read, and then take paths that are wrong, unsafe or slow.
 * A bound function has no source. It has no receiver either, so this is for statics and constructors.
 */
export function boundBuiltIn(target: Callable, name: string): Callable {
  const bound = nameFunction(target.bind(undefined), name, target.length);
  defineValue(bound, SCRIPT_MARK, true);
  return bound;
}

export function defineBoundMethods(owner: object, methods: Record<string, Callable>): void {
  for (const name of enumerableKeys(methods))
    defineValue(owner, name, boundBuiltIn(asBuiltIn(methods[name], name), name));
}

/** `wrapConstructor` with a bound wrapper. ES5's subclasses cannot call that one, any more than they can the native. */
export function wrapUnseen(wrapper: Callable, Native: AnyObject, name: string): Callable {
  wrapper.prototype = Native.prototype;
  return wrapConstructor(boundBuiltIn(wrapper, name), Native, name);
}
