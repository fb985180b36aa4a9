import { attempt } from '../host/attempt';
import { adoptPrototype } from '../host/prototypes';
import { prepareStack } from '../host/stacks';
import { defineValue } from '../install/define';
import { ToString } from '../operations/conversion';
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
