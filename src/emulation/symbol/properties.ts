import { ownEmulatedSymbols, symbolHooks } from './symbols';
import { patchMethod } from '../../install/patch';
import { ensureTag, findTag } from '../tags';
import { attempt } from '../../host/attempt';
import { createObject, defineProperty, getOwnPropertyDescriptor, isExtensible } from '../../host/natives';
import { isSymbolKey } from '../../host/symbols';
import { patchBoundMethods } from '../../install/disguise';
import { ToObject, ToString } from '../../operations/conversion';
import { HasOwnProperty, isEnumerable, nativeIsEnumerable } from '../../operations/objects';
import { IsObject, IsSymbol, requireObject } from '../../operations/testing';
import type { AnyObject, Unchecked } from '../../types/internal';

// The engine never sees a property with an emulated symbol key as enumerable, which keeps it out of for-in and JSON.
// Whether the program defined it as enumerable is recorded in the object's tag.

/** MuJS describes inherited properties too, such as the setters below. */
function describeOwn(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  return HasOwnProperty(object, key) ? getOwnPropertyDescriptor(object, key) : undefined;
}

/** The note cannot use the key itself, because the tag inherits that key's setter, like any object. */
function noteFor(key: string): string {
  return key + '?';
}

/** Compiled code converts a key before it defines the property. */
function standsForSymbol(key: unknown): boolean {
  return typeof key === 'string' ? isSymbolKey(key) : IsSymbol(key);
}

function isNotedEnumerable(object: unknown, key: unknown): boolean {
  return standsForSymbol(key) && findTag(object)?.[noteFor(String(key))] === true;
}

function defineSymbolProperty(object: AnyObject, key: string, attributes: PropertyDescriptor): void {
  const current = describeOwn(object, key);
  const tag = ensureTag(object);
  const enumerable =
    'enumerable' in attributes
      ? !!attributes.enumerable
      : !!current && (current.enumerable || (!!tag && tag[noteFor(key)] === true));
  // Assignment to a well-known symbol makes a property that really is enumerable.
  const isFixed = !!current && !current.configurable && current.enumerable;
  defineProperty(object, key, createObject(attributes, { enumerable: { value: isFixed } }));
  if (tag) tag[noteFor(key)] = enumerable;
}

/**
 * Intercepts `object[symbol] = value` with a setter that every object inherits. As a result, `symbol in object` is
 * always true.
 */
function guardAssignment(key: string): void {
  if (key in Object.prototype || !isExtensible(Object.prototype)) return;
  defineProperty(Object.prototype, key, {
    configurable: true,
    set(this: unknown, value: unknown) {
      if (IsObject(this))
        defineSymbolProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

function defineSymbolsOf(object: AnyObject, descriptors: AnyObject): AnyObject {
  for (const symbol of ownEmulatedSymbols(Object(descriptors))) {
    if (isEnumerable.call(descriptors, symbol)) Object.defineProperty(object, symbol, descriptors[symbol]);
  }
  return object;
}

function propertyIsEnumerable(this: object, key: PropertyKey): boolean {
  return nativeIsEnumerable.call(this, key) || (isNotedEnumerable(this, key) && HasOwnProperty(this, key));
}

/** Teaches the functions of `Object` about emulated symbols. */
export function installSymbolProperties(): void {
  const nativeDefineProperties = Object.defineProperties;
  symbolHooks.onUse = guardAssignment;

  patchBoundMethods(Object, {
    defineProperty(object: AnyObject, key: Unchecked, attributes: PropertyDescriptor) {
      if (!standsForSymbol(key) || !IsObject(attributes)) return defineProperty(object, key, attributes);
      defineSymbolProperty(requireObject(object, 'Object.defineProperty', 'the target'), String(key), attributes);
      return object;
    },
    defineProperties(object: AnyObject, descriptors: AnyObject) {
      return defineSymbolsOf(nativeDefineProperties(object, descriptors), descriptors);
    },
    create(prototype: object, descriptors: AnyObject | undefined) {
      return descriptors === undefined
        ? createObject(prototype)
        : defineSymbolsOf(createObject(prototype, descriptors), descriptors);
    },
    getOwnPropertyDescriptor(object: unknown, key: PropertyKey) {
      const descriptor = describeOwn(
        ToObject(object, 'Object.getOwnPropertyDescriptor'),
        IsSymbol(key) ? key : ToString(key)
      );
      if (descriptor && isNotedEnumerable(object, key)) descriptor.enumerable = true;
      return descriptor;
    },
  });
  attempt(() => patchMethod(Object.prototype, 'propertyIsEnumerable', propertyIsEnumerable));
}
