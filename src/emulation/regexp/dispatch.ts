import { hasFlag, isRegExpObject, RegExpCreate } from './create';
import { flagsOf } from './flags';
import { typeError } from '../../host/errors';
import { ToString } from '../../operations/conversion';
import { GetMethod } from '../../operations/objects';
import { IsRegExp } from '../../operations/strings';
import { IsObject, requireCallable, RequireObjectCoercible } from '../../operations/testing';
import type { AnyObject, Callable, Unchecked } from '../../types/internal';

/**
 * Returns the method of `pattern` to which a string's `match`, `replace`, `search` or `split` delegates, if it has one.
 */
export function findProtocol(
  pattern: unknown,
  key: symbol,
  ownProtocol: Callable | undefined,
  method: string
): Callable | undefined {
  if (!IsObject(pattern)) return undefined;
  // A ponyfill has to work on a RegExp.prototype that nobody has patched.
  return GetMethod(pattern, key, method) || (!(key in pattern) && isRegExpObject(pattern) ? ownProtocol : undefined);
}

/** The steps that `match`, `matchAll` and `search` share. */
export function dispatchToRegExp(
  receiver: unknown,
  pattern: unknown,
  key: symbol,
  ownProtocol: Callable | undefined,
  flags: string,
  method: string
): unknown {
  RequireObjectCoercible(receiver, method);
  const protocol = findProtocol(pattern, key, ownProtocol, method);
  if (protocol) return protocol.call(pattern, receiver);
  const text = ToString(receiver);
  const regexp = RegExpCreate(pattern === undefined ? '(?:)' : ToString(pattern), flags);
  return requireCallable(findProtocol(regexp, key, ownProtocol, method), method, 'the protocol').call(regexp, text);
}

/** Whether a string method delegates to its argument. In V8 before 5.0, Duktape and MuJS, it does not. */
export function delegates(stringMethod: Callable, key: symbol): boolean {
  const pattern: AnyObject = {};
  pattern[key] = () => pattern;
  return stringMethod.call('', pattern) === pattern;
}

/** V8 before 6.7 also tries to call a null. */
export function delegatesExactly(stringMethod: Callable, key: symbol): boolean {
  const pattern: AnyObject = {};
  pattern[key] = null;
  stringMethod.call('', pattern);
  return delegates(stringMethod, key);
}

/** `matchAll` and `replaceAll` refuse a regular expression that is not global. */
export function requireGlobal(pattern: Unchecked, method: string): void {
  if (IsRegExp(pattern) && !hasFlag(flagsOf(pattern), 'g'))
    throw typeError(method, 'the regular expression is not global');
}
