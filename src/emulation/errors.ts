import { adoptPrototype } from '../host/prototypes';
import { defineValue } from '../install/define';
import { ToString } from '../spec/conversion';
import { IsObject } from '../spec/testing';
import type { AnyObject, Callable, Unchecked } from '../types/internal';

/**
 * Makes an error of the engine's own, so that it has a stack and the class `Error`, and gives it
 * the prototype that `new` chose.
 */
export function createError(
  Native: Unchecked,
  wrapper: Callable,
  receiver: unknown,
  message: unknown,
  options: unknown
): AnyObject {
  const error = new Native();
  // V8 3 and JavaScriptCore give an error an own `message` that is enumerable.
  if (message !== undefined) defineValue(error, 'message', ToString(message));
  installErrorCause(error, options);
  if (receiver instanceof wrapper) adoptPrototype(error, receiver as object);
  // Taken anew, so that it starts with the message and at the caller.
  NativeError.captureStackTrace?.(error, wrapper);
  return error;
}

export const NativeError: Unchecked = Error;

/** https://tc39.es/ecma262/#sec-installerrorcause */
export function installErrorCause(error: object, options: unknown): void {
  if (IsObject(options) && 'cause' in options) defineValue(error, 'cause', options.cause);
}
