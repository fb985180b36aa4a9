import { requireTypedArray, typedArrayName, ValidateTypedArray } from './views';
import { ASSUME_ES2015 } from '../../host/assumptions';
import { typeError } from '../../host/errors';
import { globalObject } from '../../host/global';
import { getOwnPropertyDescriptor, getPrototypeOf, isNativeFunction } from '../../host/natives';
import { isEngineSymbol, SPECIES } from '../../host/symbols';
import { getIteratorMethod, iterableToList } from '../../operations/iteration';
import { SpeciesConstructor } from '../../operations/objects';
import { IsConstructor, RequireObjectCoercible } from '../../operations/testing';
import type { AnyObject, Callable, Unchecked } from '../../types/internal';

/** esfill's own constructors by name, once they exist. */
export const ownConstructors: Record<string, unknown> = {};

function defaultConstructor(name: string): Unchecked {
  return ownConstructors[name] || globalObject[name];
}

/** In old WebKit, the constructors of typed arrays are objects and not functions. */
export function isTypedArrayMaker(value: Unchecked): boolean {
  return IsConstructor(value) || (!ASSUME_ES2015 && typeof value === 'object' && !!value?.prototype?.subarray);
}

/** Stands for a subclass in a probe. */
export function CustomKind(length: number): Int8Array {
  return new Int8Array(length);
}

/** https://tc39.es/ecma262/#sec-typedarraycreatefromconstructor */
export function TypedArrayCreateFromCtor(constructor: Unchecked, length: number, method: string): AnyObject {
  const result = new constructor(length);
  if (ValidateTypedArray(result, method) < length) throw typeError(method, 'the new typed array is too short');
  return result;
}

export function typedArraySpecies(exemplar: AnyObject, method: string): Unchecked {
  return SpeciesConstructor(exemplar, defaultConstructor(requireTypedArray(exemplar, method)), method);
}

/** https://tc39.es/ecma262/#typedarray-species-create */
export function TypedArraySpeciesCreate(exemplar: AnyObject, length: number, method: string): AnyObject {
  return TypedArrayCreateFromCtor(typedArraySpecies(exemplar, method), length, method);
}

/** https://tc39.es/ecma262/#sec-typedarray-create-same-type */
export function TypedArrayCreateSameType(exemplar: AnyObject, length: number): AnyObject {
  return new (defaultConstructor(typedArrayName(exemplar)!))(length);
}

/** Whether a typed array's method makes its result through Symbol.species. V8 before 5.1 and Duktape do not. */
export function honoursTypedSpecies(method: Callable): boolean {
  return ASSUME_ES2015 || isEngineSymbol(SPECIES) || !isNativeFunction(method);
}

/** Converts an iterable to a list, and returns an array-like unchanged. */
export function toElementSource(source: unknown, method: string): AnyObject {
  const getIterator = getIteratorMethod(RequireObjectCoercible(source, method));
  return getIterator == null ? Object(source) : iterableToList(source, method, getIterator);
}

/**
 * V8 5 ignores the species in `subarray` and the locales in `toLocaleString`. Probing those would deoptimize newer
 * engines and load Intl, so this probes a fault that was fixed at the same time.
 */
export function isPastFirstDraft(method: Callable): boolean {
  return (
    !isNativeFunction(method) || !!getOwnPropertyDescriptor(getPrototypeOf(Int8Array.prototype), 'length')?.configurable
  );
}

/** Old Safari treats an end of `undefined` as 0. */
export function readsToEnd(range: Callable, list: object = new Int8Array(2)): boolean {
  return range.call(list, 1, undefined).byteLength === 1;
}
