import { type Bytes, ELEMENT_SIZES } from './codec';
import { ASSUME_TYPED_ARRAYS, RELY_ON_TYPED_GETTERS } from '../../host/assumptions';
import { attempt, throws } from '../../host/attempt';
import { typeError } from '../../host/errors';
import { findConstructor, globalObject } from '../../host/global';
import { classOf, createObject, enumerableKeys, getOwnPropertyDescriptor, getPrototypeOf } from '../../host/natives';
import { TO_STRING_TAG } from '../../host/symbols';
import { ToNumber } from '../../operations/conversion';
import { getSlots, type Slots } from '../../operations/slots';
import type { AnyObject, Callable, Constructor, Unchecked } from '../../types/internal';

// Reads any typed array, the engine's or esfill's, without trusting its properties.

/** The slots of an emulated typed array or DataView. */
export interface ViewSlots extends Slots {
  name: string;
  buffer: AnyObject;
  bytes: Bytes;
  byteOffset: number;
  byteLength: number;
  length: number;
}

export const VIEW_FIELDS = ['buffer', 'byteLength', 'byteOffset', 'length'];
export const ELEMENT_TYPES = enumerableKeys(ELEMENT_SIZES);

function findGetter(prototype: object, key: PropertyKey): Callable | undefined {
  return (getOwnPropertyDescriptor(prototype, key) || getOwnPropertyDescriptor(getPrototypeOf(prototype), key) || {})
    .get;
}

interface NativeKind {
  Native: Constructor;
  set: Callable | undefined;
  getters: Record<PropertyKey, Callable | undefined>;
}

function describeKind(name: string): NativeKind {
  const Native = findConstructor(name);
  const set = Native.prototype.set || new Native(0).set;
  const getters: NativeKind['getters'] = {};
  for (const field of VIEW_FIELDS) getters[field] = findGetter(Native.prototype, field);
  getters[TO_STRING_TAG] = attempt(() => findGetter(Native.prototype, TO_STRING_TAG));
  return { Native, set, getters };
}

function findNativeKinds(): Record<string, NativeKind | undefined> {
  const kinds: Record<string, NativeKind | undefined> = createObject(null);
  for (const type of ELEMENT_TYPES) kinds[type + 'Array'] = attempt(describeKind, type + 'Array');
  return kinds;
}

export const nativeKinds = findNativeKinds();

/** The getter that all kinds share. V8 before 4.9 has none. */
function sharedGetter(key: PropertyKey): Callable | undefined {
  return attempt(() => getOwnPropertyDescriptor(getPrototypeOf(Int8Array.prototype), key)!.get);
}

const sharedGetters = ASSUME_TYPED_ARRAYS ? VIEW_FIELDS.map(sharedGetter) : [];

/** WebKit 602's getter throws on other values, and core-js 2 gives each type a getter that knows only that type. */
function findTagGetter(): Callable | undefined {
  const getTag = nativeKinds.Int8Array!.getters[TO_STRING_TAG]!;
  return !getTag.call([]) && getTag.call(new Uint8Array(0)) === 'Uint8Array' ? getTag : undefined;
}

const getTag = ASSUME_TYPED_ARRAYS ? sharedGetter(TO_STRING_TAG) : attempt(findTagGetter);

let isReadingClass = false;

/** Returns a name such as `Int8Array` for a typed array, and undefined for any other value. */
export function typedArrayName(value: unknown): string | undefined {
  if (RELY_ON_TYPED_GETTERS) return Reflect.get(Int8Array.prototype, TO_STRING_TAG, value);
  if (ASSUME_TYPED_ARRAYS) {
    const isTyped = ArrayBuffer.isView(value) && 'BYTES_PER_ELEMENT' in value;
    return isTyped ? (getTag ? getTag.call(value) : classOf(value)) : undefined;
  }
  if (getTag) return getTag.call(value);
  const slots = getSlots<ViewSlots>(value, 'TypedArray');
  if (slots) return slots.name;
  // Duktape's toString reads Symbol.toStringTag, whose getter leads back here.
  if (isReadingClass) return undefined;
  isReadingClass = true;
  try {
    const name = classOf(value);
    return name === 'Object' ? nameByPrototype(value as AnyObject) : nativeKinds[name] && name;
  } finally {
    isReadingClass = false;
  }
}

/** Qt 5.9 gives its typed arrays the class of a plain object. Their getters throw on anything else. */
function nameByPrototype(value: AnyObject): string | undefined {
  const isOfKind = (type: string): boolean => {
    const kind = nativeKinds[type + 'Array'];
    return !!kind && value instanceof kind.Native && !throws(() => kind.getters.length!.call(value));
  };
  const type = 'BYTES_PER_ELEMENT' in value && ELEMENT_TYPES.filter(isOfKind)[0];
  return type ? type + 'Array' : undefined;
}

export function requireTypedArray(value: unknown, method: string): string {
  const name = typedArrayName(value);
  if (!name) throw typeError(method, 'not a typed array');
  return name;
}

/**
 * Reads one of `VIEW_FIELDS`. An engine without getters for them stores them as read-only properties of the instance.
 */
export function readView(array: unknown, field: string, method: string): Unchecked {
  // The engine's getters refuse any other receiver.
  if (RELY_ON_TYPED_GETTERS) return Reflect.get(Int8Array.prototype, field, array);
  const name = requireTypedArray(array, method);
  if (ASSUME_TYPED_ARRAYS) {
    const shared = sharedGetters[VIEW_FIELDS.indexOf(field)];
    return shared ? shared.call(array) : (array as AnyObject)[field];
  }
  const slots = getSlots<ViewSlots & AnyObject>(array, 'TypedArray');
  if (slots) return slots[field];
  const getter = (nativeKinds[name] || nativeKinds.Int8Array)!.getters[field];
  return getter ? getter.call(array) : getOwnPropertyDescriptor(array, field)!.value;
}

/**
 * Returns the length.
 * https://tc39.es/ecma262/#sec-validatetypedarray
 */
export function ValidateTypedArray(array: unknown, method: string): number {
  return readView(array, 'length', method);
}

export function elementSize(name: string): number {
  return (!ASSUME_TYPED_ARRAYS && ELEMENT_SIZES[name.slice(0, -5)]) || globalObject[name].BYTES_PER_ELEMENT;
}

/** Converts a value as storing it in `array` would, for engines that skip steps of that. */
export function toElement(array: AnyObject, value: unknown): unknown {
  return typeof array[0] === 'bigint' ? value : ToNumber(value);
}
