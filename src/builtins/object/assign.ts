import { keepsKeyOrder } from '../../host/key-order';
import { createObject, defineProperty, enumerableKeys, nativeOwnKeys } from '../../host/natives';
import { hasNativeSymbols, ITERATOR } from '../../host/symbols';
import { defineFeature, ponyfill } from '../../install/feature';
import { probeIterable } from '../../install/probes';
import { ToObject } from '../../operations/conversion';
import { enumerableNames, isEnumerable, toKeyedObject } from '../../operations/objects';
import type { About, Callable, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Object.assign'],
  coreJs: ['es.object.assign'],
};

/** Engines without `Reflect.ownKeys` list the enumerable names far faster than all names. */
function likelyKeys(source: object): PropertyKey[] {
  const names: PropertyKey[] = enumerableNames(source);
  const symbols = Object.getOwnPropertySymbols?.(source);
  return symbols && symbols.length ? names.concat(symbols) : names;
}

/** https://tc39.es/ecma262/#sec-object.assign */
function assign(target: unknown, _source: unknown): unknown {
  const result = ToObject(target, 'Object.assign');
  for (let index = 1; index < arguments.length; index++) {
    const source = toKeyedObject(arguments[index] ?? '', 'Object.assign');
    for (const key of hasNativeSymbols && nativeOwnKeys ? nativeOwnKeys(source) : likelyKeys(source)) {
      if (isEnumerable.call(source, key)) result[key] = source[key];
    }
  }
  return result;
}

/** Edge 18 and earlier decide up front which keys are enumerable. Early libraries copy inherited properties. */
function copiesInStep(native: Callable): boolean {
  const source = {
    get first(): unknown {
      return defineProperty(this, 'second', { enumerable: false });
    },
    second: 1,
  };
  return !('second' in native({}, source, createObject(source)));
}

// V8 before 4.9 shuffles the keys of a large source, Rhino finds none in a string, and Qt skips symbols.
export const feature = defineFeature(
  () => Object,
  'assign',
  assign,
  (native) =>
    copiesInStep(native) &&
    native({}, 'a')[0] &&
    native({}, probeIterable(0))[ITERATOR] &&
    keepsKeyOrder((source) => enumerableKeys(native({}, source)))
);

/**
 * Copies the own enumerable properties of each source to `target`.
 * @example objectAssign({ a: 1 }, { b: 2 }); // { a: 1, b: 2 }
 */
export const objectAssign: {
  <T extends NonNullable<unknown>, A>(target: T, source: A): T & A;
  <T extends NonNullable<unknown>, A, B>(target: T, first: A, second: B): T & A & B;
  <T extends NonNullable<unknown>, A, B, C>(target: T, first: A, second: B, third: C): T & A & B & C;
  (target: object, ...sources: unknown[]): Unchecked;
} = ponyfill(feature);
