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
 * Finishes an error of the engine's own, which has a stack and the class `Error`. `wrapper` must have made it
 * itself and without a message, so that the stack has one frame of esfill's, and nothing that looks like one.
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

/** `completeError` for a kind of error that is esfill's own. */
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
  // Where a prototype is fixed for life, being of that kind matters more than being the engine's.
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
