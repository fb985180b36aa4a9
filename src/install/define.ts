import { createObject, defineProperty, enumerableKeys, getOwnPropertyDescriptor } from '../host/natives';
import { SPECIES, TO_STRING_TAG } from '../spec/symbols';
import type { Callable, Unchecked } from '../types/internal';

/** Defines a property as built-in methods are. */
export function defineValue(owner: object, key: PropertyKey, value: unknown): void {
  defineProperty(owner, key, { value, writable: true, enumerable: false, configurable: true });
}

/** Defines a property as `name`, `length` and Symbol.toStringTag are. */
export function defineReadOnly(owner: object, key: PropertyKey, value: unknown): void {
  defineProperty(owner, key, { value, writable: false, enumerable: false, configurable: true });
}

export function defineConstant(owner: object, key: PropertyKey, value: unknown): void {
  defineProperty(owner, key, { value, writable: false, enumerable: false, configurable: false });
}

/** Sets `name` and `length`, unless the engine has them fixed. */
function nameFunction<T extends Callable>(target: T, name: string, length: number): T {
  const { configurable, writable } = getOwnPropertyDescriptor(target, 'length')!;
  if (configurable) {
    defineReadOnly(target, 'length', length);
    defineReadOnly(target, 'name', name);
  } else if (writable) {
    defineProperty(target, 'length', { writable: false });
  }
  return target;
}

/** Makes a function look built in. A getter is ES5's only way to a function that is no constructor. */
export function asBuiltIn(algorithm: Callable, name: string): Callable {
  const holder = {
    get method(): unknown {
      return algorithm.apply(this, arguments as Unchecked);
    },
  };
  const method = getOwnPropertyDescriptor(holder, 'method')!.get as Callable;
  if (!method.prototype) return nameFunction(method, name, algorithm.length);
  // Here getters are constructors like any function. The next best is for `new` to make a receiver
  // that is neither a string nor a list, so that the method throws a TypeError.
  const unusable = createObject(null);
  algorithm.prototype = unusable.length = unusable;
  return nameFunction(algorithm, name, algorithm.length);
}

export function defineMethod(owner: object, key: PropertyKey, algorithm: Callable, name = key as string): void {
  defineValue(owner, key, asBuiltIn(algorithm, name));
}

export function defineMethods(owner: object, methods: Record<string, Callable>): void {
  for (const name of enumerableKeys(methods)) defineMethod(owner, name, methods[name]);
}

export function defineGetter(owner: object, key: PropertyKey, getter: Callable, name = key as string): void {
  defineProperty(owner, key, { get: asBuiltIn(getter, 'get ' + name), enumerable: false, configurable: true });
}

export function returnThis(this: unknown): unknown {
  return this;
}

export function defineSpecies(constructor: object): void {
  defineGetter(constructor, SPECIES, returnThis, '[Symbol.species]');
}

/** Ties a constructor and its prototype together as a built-in's are. */
export function defineConstructor(constructor: Callable, name: string, length: number, prototype: object): Unchecked {
  nameFunction(constructor, name, length);
  // Assigned first: old V8 loses track of a `prototype` that is only redefined.
  constructor.prototype = prototype;
  defineProperty(constructor, 'prototype', { writable: false });
  return constructor;
}

/** `defineConstructor` for a built-in that is esfill's own, prototype and all. */
export function defineClass(
  constructor: Callable,
  name: string,
  length: number,
  methods: Record<string, Callable>
): Unchecked {
  const prototype = {};
  defineValue(prototype, 'constructor', constructor);
  defineMethods(prototype, methods);
  defineReadOnly(prototype, TO_STRING_TAG, name);
  return defineConstructor(constructor, name, length, prototype);
}
