import { throws } from '../host/attempt';
import { typeError } from '../host/errors';
import { createObject, getPrototypeOf, isExtensible } from '../host/natives';
import { changePrototype } from '../host/prototypes';
import { ToObject, ToPropertyKey } from './conversion';
import { IsObject, requireCallable, requireObject } from './testing';

/**
 * Reads each field once, so that a later failure can only mean that the object rejected the descriptor.
 * https://tc39.es/ecma262/#sec-topropertydescriptor
 */
export function ToPropertyDescriptor(value: unknown, method: string): PropertyDescriptor {
  const attributes = requireObject(value, method, 'the descriptor');
  const descriptor = createObject(null);
  for (const field of ['enumerable', 'configurable', 'value', 'writable', 'get', 'set']) {
    if (!(field in attributes)) continue;
    descriptor[field] = attributes[field];
    if (field.length === 3 && descriptor[field] !== undefined) requireCallable(descriptor[field], method, field);
  }
  if (isAccessor(descriptor) && ('value' in descriptor || 'writable' in descriptor))
    throw typeError(method, 'the descriptor has both accessors and a value');
  return descriptor;
}

export function isAccessor(descriptor: PropertyDescriptor): boolean {
  return 'get' in descriptor || 'set' in descriptor;
}

/** The descriptor of the property that `object[key]` would reach. */
export function findDescriptor(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let holder = object; holder; holder = getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    // The setters that guard emulated symbols must not count as properties.
    if (descriptor)
      return holder === Object.prototype && IsObject(key) && isAccessor(descriptor) ? undefined : descriptor;
  }
  return undefined;
}

/** [[DefineOwnProperty]]: whether the object accepted it. */
export function tryDefine(object: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
  try {
    Object.defineProperty(object, key, descriptor);
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

/** [[SetPrototypeOf]]: whether the object accepted it. */
export function trySetPrototype(object: object, prototype: object | null): boolean {
  if (getPrototypeOf(object) === prototype) return true;
  if (!changePrototype || !isExtensible(object) || object === Object.prototype) return false;
  return !throws(() => changePrototype!(object, prototype)) && getPrototypeOf(object) === prototype;
}

export function requirePrototype(value: unknown, method: string): object | null {
  return value === null ? null : requireObject(value, method, 'the prototype');
}

/** `__defineGetter__` and `__defineSetter__`. */
export function defineAccessor(
  receiver: unknown,
  key: unknown,
  field: 'get' | 'set',
  accessor: unknown,
  method: string
): void {
  const object = ToObject(receiver, method);
  const descriptor: PropertyDescriptor = { enumerable: true, configurable: true };
  descriptor[field] = requireCallable(accessor, method, 'the accessor');
  Object.defineProperty(object, ToPropertyKey(key), descriptor);
}
