import { ASSUME_ES2015, ASSUME_SYMBOLS, OMIT_MESSAGES } from '../host/assumptions';
import { attempt } from '../host/attempt';
import { typeError } from '../host/errors';
import { ownNamesInOrder } from '../host/key-order';
import {
  defineProperty,
  enumerableKeys,
  getOwnPropertyDescriptor,
  getOwnPropertyNames,
  NativeObject,
  nativeOwnKeys,
} from '../host/natives';
import { hasNativeSymbols, isSymbolKey, SPECIES } from '../host/symbols';
import { ToObject } from './conversion';
import { isInternalKey } from './slots';
import { IsConstructor, requireCallable, requireObject } from './testing';
import type { AnyObject, Callable, Unchecked } from '../types/internal';

const hasOwnProperty = Object.prototype.hasOwnProperty;
export const nativeIsEnumerable = Object.prototype.propertyIsEnumerable;

/** https://tc39.es/ecma262/#sec-hasownproperty */
export function HasOwnProperty(object: object, key: PropertyKey): boolean {
  return hasOwnProperty.call(object, key);
}

export function defineDataProperty(object: object, key: PropertyKey, value: unknown): void {
  // Without symbols, the engine's own function does not know the emulated ones.
  if (ASSUME_SYMBOLS) defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else NativeObject.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** https://tc39.es/ecma262/#sec-createdatapropertyorthrow */
export function CreateDataPropertyOrThrow(object: AnyObject, key: PropertyKey, value: unknown): void {
  // Assignment is many times faster, and has the same effect if the key is not present or inherited.
  if (key in object) defineDataProperty(object, key, value);
  else object[key] = value;
}

/** https://tc39.es/ecma262/#sec-getmethod */
export function GetMethod(value: Unchecked, key: PropertyKey, method: string): Callable | undefined {
  const found = value[key];
  if (found == null) return undefined;
  if (OMIT_MESSAGES) return requireCallable(found, method, '');
  return typeof found === 'function' ? found : requireCallable(found, method, NativeObject(key).toString());
}

/** https://tc39.es/ecma262/#sec-speciesconstructor */
export function SpeciesConstructor(object: AnyObject, fallback: Unchecked, method: string): Unchecked {
  const constructor = object.constructor as unknown;
  if (constructor === undefined) return fallback;
  const species = (constructor === fallback ? fallback : requireObject(constructor, method, 'the constructor'))[
    SPECIES
  ];
  if (species == null) return fallback;
  if (species !== fallback && !IsConstructor(species)) throw typeError(method, 'the species is not a constructor');
  return species;
}

/** [[OwnPropertyKeys]]. Until `Symbol` is installed, emulated symbols are listed as strings. */
export function OwnPropertyKeys(object: object): PropertyKey[] {
  const { getOwnPropertySymbols } = NativeObject as Partial<ObjectConstructor>;
  if (ASSUME_ES2015)
    return (
      nativeOwnKeys?.(object) ||
      (getOwnPropertyNames(object) as PropertyKey[]).concat(getOwnPropertySymbols?.(object) || [])
    );
  const keys =
    typeof Reflect === 'object' && Reflect.ownKeys
      ? Reflect.ownKeys(object)
      : ((getOwnPropertySymbols ? ownVisibleNames(object) : ownNamesInOrder(object)) as PropertyKey[]).concat(
          getOwnPropertySymbols ? getOwnPropertySymbols(object) : []
        );
  return keys.filter((key) => typeof key !== 'string' || !isInternalKey(key));
}

function isEnumerableWithoutSymbols(this: object, key: PropertyKey): boolean {
  // V8 3 and MuJS say that a string's characters are not enumerable. MuJS and Nashorn say the same of all indexes, and
  // MuJS has no descriptors for them.
  return (
    NativeObject.prototype.propertyIsEnumerable.call(this, key) ||
    (this instanceof String
      ? +String(key) < this.length
      : HasOwnProperty(this, key) && (getOwnPropertyDescriptor(this, key) || { enumerable: true }).enumerable!)
  );
}

/** `propertyIsEnumerable`, which is also right about emulated symbols. */
export const isEnumerable = ASSUME_SYMBOLS || hasNativeSymbols ? nativeIsEnumerable : isEnumerableWithoutSymbols;

function namesByForIn(object: object): string[] {
  const names = [];
  // The name is copied, because MuJS reuses one buffer for the names of all elements.
  for (const name in object) if (HasOwnProperty(object, name)) names.push(name.slice(0));
  return names;
}

/** `Object.keys`. MuJS's version misses an array's elements, and lists a string's indexes as numbers. */
export const enumerableNames = enumerableKeys([0]).length ? enumerableKeys : namesByForIn;

/**
 * Whether a program can observe each step of a loop over an object's keys. Without proxies, `Object.keys` differs from
 * a list of all names only if a getter makes a later property enumerable, and it is far faster on old engines.
 */
export const hasProxies = ASSUME_ES2015 || (hasNativeSymbols && attempt(() => Proxy.revocable));

/** https://tc39.es/ecma262/#sec-enumerableownproperties */
export function EnumerableOwnProperties(object: AnyObject, withKeys: boolean): unknown[] {
  // Each result overwrites a name in the same list, which avoids growing a second one.
  const results: Unchecked[] = ASSUME_ES2015 || hasProxies ? getOwnPropertyNames(object) : enumerableNames(object);
  if (!ASSUME_SYMBOLS && !hasNativeSymbols) withoutHiddenKeys(results);
  let count = 0;
  for (const name of results) {
    // A getter may have hidden or deleted a later property.
    if (isEnumerable.call(object, name)) results[count++] = withKeys ? [name, object[name]] : object[name];
  }
  results.length = count;
  return results;
}

/** Removes from a fresh list the names that stand for emulated symbols or hold esfill's internal state. */
export function withoutHiddenKeys(keys: unknown[]): Unchecked[] {
  let count = 0;
  for (const key of keys) if (typeof key !== 'string' || !(isInternalKey(key) || isSymbolKey(key))) keys[count++] = key;
  keys.length = count;
  return keys;
}

/** Returns the own property names that a program should see. */
export function ownVisibleNames(object: object): string[] {
  return withoutHiddenKeys(ownNamesInOrder(object));
}

/** ToObject, for a walk over the keys. Rhino lists none of a string's characters. */
export function toKeyedObject(value: unknown, method: string): AnyObject {
  return !ASSUME_ES2015 && typeof value === 'string' ? value.split('') : ToObject(value, method);
}
