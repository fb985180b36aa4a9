import { ASSUME_ES2015, HAS_METHOD_SYNTAX } from '../host/assumptions';
import { createObject, defineProperty, enumerableKeys, getOwnPropertyDescriptor } from '../host/natives';
import { SPECIES, TO_STRING_TAG } from '../host/symbols';
import type { AnyObject, Callable, Unchecked } from '../types/internal';

/** Defines a property with the attributes of a built-in method. */
export function defineValue(owner: object, key: PropertyKey, value: unknown): void {
  defineProperty(owner, key, { value, writable: true, enumerable: false, configurable: true });
}

/** Defines a property with the attributes of `name`, `length` and Symbol.toStringTag. */
export function defineReadOnly(owner: object, key: PropertyKey, value: unknown): void {
  defineProperty(owner, key, { value, writable: false, enumerable: false, configurable: true });
}

export function defineConstant(owner: object, key: PropertyKey, value: unknown): void {
  defineProperty(owner, key, { value, writable: false, enumerable: false, configurable: false });
}

/** Sets `name` and `length`, unless the engine does not allow that. */
export function nameFunction(target: Callable, name: string, length: number): Callable {
  if (HAS_METHOD_SYNTAX || getOwnPropertyDescriptor(target, 'length')!.configurable) {
    defineReadOnly(target, 'length', length);
    defineReadOnly(target, 'name', name);
  } else if (!ASSUME_ES2015 && getOwnPropertyDescriptor(target, 'length')!.writable) {
    defineProperty(target, 'length', { writable: false });
  }
  return target;
}

function asMethod(algorithm: Callable): Callable {
  return {
    value(): unknown {
      return algorithm.apply(this, arguments as never);
    },
  }.value;
}

function asGetter(algorithm: Callable): Callable {
  return getOwnPropertyDescriptor(
    {
      get value(): unknown {
        return algorithm.apply(this, arguments as never);
      },
    },
    'value'
  )!.get!;
}

function asSetter(algorithm: Callable): Callable {
  const holder = {
    set value(argument: unknown) {
      // @ts-expect-error -- called as a function, a setter has a result
      return algorithm.call(this, argument);
    },
  };
  return getOwnPropertyDescriptor(holder, 'value')!.set!;
}

/**
 * Makes a function look built in. In ES5, only an accessor can be a function that is not a constructor. A unary
 * algorithm, which reads one argument at most, can be called from a setter. That avoids an `arguments` object, which
 * costs Duktape as much as five calls.
 */
export function asBuiltIn(algorithm: Callable, name: string, isUnary?: boolean): Callable {
  if (HAS_METHOD_SYNTAX) return nameFunction(asMethod(algorithm), name, algorithm.length);
  let method = !ASSUME_ES2015 && isUnary ? asSetter(algorithm) : asGetter(algorithm);
  if (!ASSUME_ES2015 && method.prototype) {
    // On this engine, accessors are constructors too. So `new` is made to create a receiver that is neither a string
    // nor a list, on which the method throws a TypeError.
    const unusable = createObject(null);
    algorithm.prototype = unusable.length = unusable;
    method = algorithm;
  }
  return nameFunction(method, name, algorithm.length);
}

export function defineMethod(owner: object, name: string, algorithm: Callable, isUnary?: boolean): void {
  defineValue(owner, name, asBuiltIn(algorithm, name, isUnary));
}

/** Defines methods that declare a parameter for every argument that they read. */
export function defineMethods(owner: object, methods: Record<string, Callable>): void {
  for (const name of enumerableKeys(methods)) defineMethod(owner, name, methods[name], methods[name].length < 2);
}

export function defineGetter(owner: object, key: PropertyKey, getter: Callable, name?: string): void {
  const get = asBuiltIn(getter, 'get ' + (name || (key as string)), true);
  defineProperty(owner, key, { get, enumerable: false, configurable: true });
}

export function returnThis(this: unknown): unknown {
  return this;
}

export function defineSpecies(constructor: object): void {
  defineGetter(constructor, SPECIES, returnThis, '[Symbol.species]');
}

/** Links a constructor and its prototype with the attributes of a built-in. */
export function defineConstructor(constructor: Callable, name: string, prototype: object): Unchecked {
  // This is assigned first, because old V8 loses track of a `prototype` that is only redefined.
  nameFunction(constructor, name, constructor.length).prototype = prototype;
  return defineProperty(constructor, 'prototype', { writable: false });
}

/** `defineConstructor` for a built-in whose prototype is esfill's too. Returns the prototype. */
export function defineClass(constructor: Callable, name: string, methods: Record<string, Callable>): AnyObject {
  const prototype = {};
  defineValue(prototype, 'constructor', constructor);
  defineMethods(prototype, methods);
  defineReadOnly(prototype, TO_STRING_TAG, name);
  defineConstructor(constructor, name, prototype);
  return prototype;
}
