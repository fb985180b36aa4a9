import { delegates } from './dispatch';
import { NativeRegExp, supportsDotAll } from './support';
import { ASSUME_ES2015 } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { isNativeFunction, keepsLastMatch } from '../../host/natives';
import { MATCH, REPLACE, SPLIT } from '../../host/symbols';
import type { AnyObject, Callable } from '../../types/internal';

// The fast paths of protocols.ts. For a plain pattern and a plain string, the engine's own method gives the result that
// the specification's steps would, and much sooner. Each is undefined where the engine has no such method to use.

const nativeMatch: Callable = String.prototype.match;
export const nativeReplace: Callable = String.prototype.replace;
export const nativeSplit: Callable = String.prototype.split;

/**
 * This is false if the realm's RegExp protocols have been deleted, so that a regular expression is treated as a string.
 */
const readsPatterns = attempt(() => nativeReplace.call('/^a/', /^a/, ''));

/**
 * Returns a function that is called like the string method. If that method delegates to the pattern's protocol, calling
 * it from the protocol would recurse without end, so only the engine's own protocol can be used then.
 */
function findShortcut(stringMethod: Callable, key: symbol): Callable | undefined {
  if (!ASSUME_ES2015 && !attempt(() => delegates(stringMethod, key))) return readsPatterns && stringMethod;
  const protocol = (NativeRegExp.prototype as AnyObject)[key];
  // Only V8 5 is measurably faster this way, and its `split` gives wrong results once `exec` is replaced.
  if (supportsDotAll || key === SPLIT || !protocol || !isNativeFunction(protocol)) return undefined;
  return function (regexp: RegExp, argument: unknown) {
    return protocol.call(regexp, this, argument);
  };
}

export const quickMatch = findShortcut(nativeMatch, MATCH);
export const quickReplace = findShortcut(nativeReplace, REPLACE);
export const quickSplit = findShortcut(nativeSplit, SPLIT);

// MuJS passes a replacer each position relative to the previous match. Engines on which this probe would overwrite
// RegExp.$1 get it right.
export const passesPositions =
  ASSUME_ES2015 ||
  keepsLastMatch() ||
  nativeReplace.call('aa', /a/g, (_: string, position: number) => position) === '01';
