import { throws } from '../host/attempt';
import { findConstructor } from '../host/global';
import { classOf, getOwnPropertyDescriptor, getPrototypeOf } from '../host/natives';
import { TO_STRING_TAG } from '../host/symbols';
import { HasOwnProperty } from './objects';
import type { AnyObject } from '../types/internal';

// `instanceof` misses objects from other realms, and any object can have any Symbol.toStringTag. A built-in's own
// method, which throws on a receiver of another type, has neither problem.

/** Whether `value` is a receiver that the method or getter `Kind.prototype[key]` accepts. */
export function isAcceptedBy(kind: string, key: string, value: unknown): boolean {
  return !throws(() => {
    const descriptor = getOwnPropertyDescriptor(findConstructor(kind).prototype, key)!;
    (descriptor.get || descriptor.value).call(value);
  });
}

/**
 * Whether `value` is a built-in of this type. `key` names a method or getter that checks its receiver, which is used if
 * `value` has a tag.
 */
export function isOfKind(value: AnyObject, kind: string, key: string): boolean {
  const name = classOf(value);
  const isNamedByEngine = !(TO_STRING_TAG in value) || (name !== 'Object' && name !== value[TO_STRING_TAG]);
  return isNamedByEngine ? name === kind : isAcceptedBy(kind, key, value);
}

export const BOXES = ['Boolean', 'Number', 'String', 'BigInt'];

/** https://tc39.es/ecma262/#sec-native-error-types-used-in-this-standard */
export const NATIVE_ERRORS = ['EvalError', 'RangeError', 'ReferenceError', 'SyntaxError', 'TypeError', 'URIError'];

/** Whether the prototype chain of `value` includes the prototype of a constructor that passes `test`. */
export function inheritsFrom(value: object, test: (constructor: AnyObject) => unknown): boolean {
  for (let prototype = getPrototypeOf(value); prototype; prototype = getPrototypeOf(prototype))
    if (HasOwnProperty(prototype, 'constructor') && test(Object(prototype.constructor))) return true;
  return false;
}

/** `instanceof` for a global constructor, of this realm or another. */
export function isInstanceOf(value: object, name: string): boolean {
  return inheritsFrom(value, (constructor) => constructor.name === name || constructor === findConstructor(name));
}
