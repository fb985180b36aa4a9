import { RELY_ON_SET_PROTOTYPE } from '../host/assumptions';
import { attempt } from '../host/attempt';
import { createObject, getOwnPropertyNames } from '../host/natives';
import { adoptPrototype, changePrototype } from '../host/prototypes';
import { NativeError, prepareStack } from '../host/stacks';
import { defineConstructor, defineValue } from '../install/define';
import { ToString } from '../operations/conversion';
import { attachSlots } from '../operations/slots';
import { IsObject } from '../operations/testing';
import type { AnyObject, Callable } from '../types/internal';

/** https://tc39.es/ecma262/#sec-installerrorcause */
export function installErrorCause(error: object, options: unknown): void {
  if (IsObject(options) && 'cause' in options) defineValue(error, 'cause', options.cause);
}

/**
 * Completes a native error, which has a stack and the class `Error`. `wrapper` must have created it directly and
 * without a message, so that the stack has exactly one esfill frame and no text that looks like a frame.
 */
export function completeError(
  error: AnyObject,
  wrapper: Callable,
  receiver: unknown,
  message: unknown,
  options: unknown
): AnyObject {
  const startStackAtCaller = prepareStack(error, wrapper);
  // V8 3 and JavaScriptCore give an error an own `message` that is enumerable.
  if (message !== undefined) defineValue(error, 'message', ToString(message));
  installErrorCause(error, options);
  if (receiver instanceof wrapper) adoptPrototype(error, receiver as object);
  attempt(startStackAtCaller);
  return error;
}

/** `completeError` for an error type that esfill defines itself. */
export function completeOwnError(
  error: AnyObject,
  constructor: Callable,
  receiver: unknown,
  message: unknown,
  options?: unknown
): AnyObject {
  const instance = receiver instanceof constructor ? receiver : createObject(constructor.prototype);
  completeError(error, constructor, instance, message, options);
  if (RELY_ON_SET_PROTOTYPE || error instanceof constructor) return error;
  // If prototypes cannot be changed, being an instance of the right type matters more than being a native error.
  for (const key of getOwnPropertyNames(error)) defineValue(instance, key, (error as AnyObject)[key]);
  return attachSlots({ kind: 'Error', owner: instance }).owner;
}

export function defineErrorClass(constructor: Callable, name: string): unknown {
  const prototype = createObject(NativeError.prototype);
  defineValue(prototype, 'constructor', constructor);
  defineValue(prototype, 'message', '');
  defineValue(prototype, 'name', name);
  changePrototype?.(constructor, Error);
  return defineConstructor(constructor, name, prototype);
}
