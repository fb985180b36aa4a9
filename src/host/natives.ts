import { ASSUME_ES2015 } from './assumptions';
import { attempt } from './attempt';
import type { Callable, Constructor } from '../types/internal';

// The engine's own functions, taken before esfill wraps any of them.
export const NativeObject = Object;
export const defineProperty = Object.defineProperty;
export const getOwnPropertyDescriptor = Object.getOwnPropertyDescriptor;
export const getOwnPropertyNames = Object.getOwnPropertyNames;
export const getPrototypeOf = Object.getPrototypeOf;
export const isExtensible = Object.isExtensible;
export const createObject = Object.create;
export const enumerableKeys = Object.keys;
export const isArray: (value: unknown) => value is unknown[] = Array.isArray;
export const nativeOwnKeys = attempt(() => Reflect.ownKeys);
const objectToString = Object.prototype.toString;

/** The engine's name for the kind of a value: `Array`, `RegExp`, `Uint8Array`… */
export function classOf(value: unknown): string {
  return objectToString.call(value).slice(8, -1);
}

/** Marks a function of esfill's whose source the engine does not show. */
export const SCRIPT_MARK = 'script\ufe0d';

function bodyOf(value: unknown): string {
  const source = Function.prototype.toString.call(value);
  return source.slice(source.indexOf('{'));
}

/** `value` must be a function. Check a host's global with `typeof` first. */
export function isNativeFunction(value: Callable | Constructor): boolean {
  if (ASSUME_ES2015) return Function.prototype.toString.call(value).indexOf('[native code') > 0;
  try {
    const body = bodyOf(value);
    // An engine with its own placeholder text may print it for script functions too. Those have a writable `prototype`.
    return (
      !(SCRIPT_MARK in value) &&
      (body.indexOf('[native code') > 0 ||
        (body === bodyOf(isNaN) && !getOwnPropertyDescriptor(value, 'prototype')?.writable))
    );
  } catch {
    // Duktape cannot print a built-in whose name is a symbol.
    return true;
  }
}

export function listOf(args: IArguments, start: number): unknown[] {
  const list = [];
  for (let index = start; index < args.length; index++) list[index - start] = args[index];
  return list;
}

/**
 * Some additions turn an object of V8 3 into a dictionary. On String.prototype that makes every
 * `charCodeAt` in the program ten times slower. Becoming a function's prototype turns it back.
 */
export function keepFast(object: object): void {
  // This uses an existing function, because a minifier would remove a throwaway one.
  keepFast.prototype = object;
}

/** Whether a match updates RegExp.$1 and the other legacy statics. */
export function keepsLastMatch(): boolean {
  return '$1' in RegExp;
}
