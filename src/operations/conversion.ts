import { ASSUME_ES2015, OMIT_MESSAGES } from '../host/assumptions';
import { rangeError, typeError } from '../host/errors';
import { defineProperty, NativeObject } from '../host/natives';
import { isEngineSymbol, TO_PRIMITIVE } from '../host/symbols';
import { getSlots } from './slots';
import { IsObject, isTrueObject } from './testing';
import type { AnyObject, Unchecked } from '../types/internal';

export const MAX_SAFE_INTEGER = 9007199254740991;

const engineCallsToPrimitive = ASSUME_ES2015 || isEngineSymbol(TO_PRIMITIVE);

/**
 * The Symbol.toPrimitive step, which older engines lack. The engine does the remaining steps on a stand-in, and throws
 * if they give an object. An emulated symbol returns itself, so it throws wherever a real one would.
 */
export function applyToPrimitive(input: unknown, hint: string): Unchecked {
  const convert = !engineCallsToPrimitive && IsObject(input) ? input[TO_PRIMITIVE] : null;
  return convert == null ? input : { toString: null, valueOf: convert.bind(input, hint) };
}

/** https://tc39.es/ecma262/#sec-ordinarytoprimitive */
export function OrdinaryToPrimitive(object: AnyObject, hint: string): unknown {
  for (const name of hint === 'string' ? ['toString', 'valueOf'] : ['valueOf', 'toString']) {
    const convert = object[name];
    const result = typeof convert === 'function' ? convert.call(object) : object;
    if (!IsObject(result)) return result;
  }
  throw new TypeError('Cannot convert to a ' + hint);
}

/** https://tc39.es/ecma262/#sec-tonumber */
export function ToNumber(value: unknown): number {
  if (ASSUME_ES2015) return +(value as number);
  return typeof value === 'number' ? value : +applyToPrimitive(value, 'number');
}

/** https://tc39.es/ecma262/#sec-tostring */
export function ToString(value: unknown): string {
  if (ASSUME_ES2015) return ''.concat(value as string);
  if (typeof value === 'string') return value;
  // With the hint 'string', an emulated symbol would return its key.
  const primitive = applyToPrimitive(value, getSlots(value, 'Symbol') ? 'default' : 'string');
  // `String()` would describe a symbol, where `+` throws.
  return typeof primitive === 'symbol' ? '' + (primitive as never) : String(primitive);
}

/** https://tc39.es/ecma262/#sec-tointegerorinfinity */
export function ToIntegerOrInfinity(value: unknown): number {
  const number = ToNumber(value);
  return number - (number % 1 || 0) || 0;
}

/** https://tc39.es/ecma262/#sec-tolength */
export function ToLength(value: unknown): number {
  if (ASSUME_ES2015) return Math.min(Math.max(ToIntegerOrInfinity(value), 0), MAX_SAFE_INTEGER);
  const length = typeof value === 'number' ? value : ToNumber(value);
  return length >= 1 ? (length < MAX_SAFE_INTEGER ? length - (length % 1) : MAX_SAFE_INTEGER) : 0;
}

/** https://tc39.es/ecma262/#sec-toindex */
export function ToIndex(value: unknown, method: string, role: string): number {
  const index = ToIntegerOrInfinity(value);
  if (index < 0 || index > MAX_SAFE_INTEGER) throw rangeError(method, role + ' is out of range');
  return index;
}

/** https://tc39.es/ecma262/#sec-toobject */
export function ToObject(value: unknown, method: string): AnyObject {
  if (ASSUME_ES2015 && OMIT_MESSAGES) return Object.prototype.valueOf.call(value);
  if (value == null) throw typeError(method, 'called on ' + value);
  return typeof value === 'object' ? value : NativeObject(value);
}

/** https://tc39.es/ecma262/#sec-topropertykey */
export function ToPropertyKey(value: Unchecked): PropertyKey {
  if (typeof value === 'string' || !isTrueObject(value)) return value;
  if (ASSUME_ES2015) {
    const holder = defineProperty({}, value as never, {});
    return Object.getOwnPropertyNames(holder)[0] ?? Object.getOwnPropertySymbols(holder)[0];
  }
  const convert = value[TO_PRIMITIVE];
  const key = convert == null ? OrdinaryToPrimitive(value, 'string') : convert.call(value, 'string');
  if (isTrueObject(key)) throw new TypeError('Cannot convert to a string');
  return key;
}

/** A position in `[0, length]`, counted from the end when negative. */
export function toRelativeIndex(value: unknown, length: number): number {
  if (value === undefined) return 0;
  const index = ToIntegerOrInfinity(value);
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

/** `toRelativeIndex`, for the end of a range. */
export function toRelativeEnd(value: unknown, length: number): number {
  return value === undefined ? length : toRelativeIndex(value, length);
}
