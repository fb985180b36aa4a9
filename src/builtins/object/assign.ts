import { createObject, defineProperty, enumerableKeys } from '../../host/natives';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToObject } from '../../spec/conversion';
import { hasProxies, isEnumerable, nativeIsEnumerable, OwnPropertyKeys } from '../../spec/objects';
import type { About, AnyObject, Callable, Unchecked } from '../../types/internal';

export const about: About = { edition: 2015 };

function copyEnumerable(target: AnyObject, source: AnyObject, keys: PropertyKey[]): void {
  for (const key of keys) {
    if (nativeIsEnumerable.call(source, key) || (!hasProxies && isEnumerable(source, key))) target[key] = source[key];
  }
}

/** https://tc39.es/ecma262/#sec-object.assign */
function assign(target: unknown, _source: unknown): unknown {
  const result = ToObject(target, 'Object.assign');
  const { getOwnPropertySymbols } = Object;
  for (let index = 1; index < arguments.length; index++) {
    const value = arguments[index];
    const source = value && typeof value === 'object' ? value : Object(value);
    const keys = hasProxies ? OwnPropertyKeys(source) : enumerableKeys(source);
    const symbols = !hasProxies && getOwnPropertySymbols && getOwnPropertySymbols(source);
    copyEnumerable(result, source, keys);
    if (symbols && symbols.length) copyEnumerable(result, source, symbols);
  }
  return result;
}

/** Edge 14 and V8 4 settle on the enumerable keys first; early libraries copy inherited ones, or skip symbols. */
function copiesInStep(native: Callable): boolean {
  const source = {
    get first(): unknown {
      return defineProperty(this, 'second', { enumerable: false });
    },
    second: 1,
  };
  return !('second' in native({}, source, createObject(source)));
}

export const feature = defineFeature(() => Object, 'assign', assign, copiesInStep);

/**
 * Copies the own enumerable properties of each source to `target`.
 * @example objectAssign({ a: 1 }, { b: 2 }); // { a: 1, b: 2 }
 */
export const objectAssign: {
  <T extends object, A>(target: T, source: A): T & A;
  <T extends object, A, B>(target: T, first: A, second: B): T & A & B;
  <T extends object, A, B, C>(target: T, first: A, second: B, third: C): T & A & B & C;
  (target: object, ...sources: unknown[]): Unchecked;
} = ponyfill(feature);
