import { handsOver } from './dispatch';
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

/** False where a realm has lost its protocols, so that a pattern is taken for its text. */
const readsPatterns = attempt(() => nativeReplace.call('/^a/', /^a/, ''));

/**
 * Returns a function that is called as the method of strings is. If that method delegates to the pattern's protocol,
 * calling it from there would recurse without end, so then only the engine's own protocol will do.
 */
function findShortcut(stringMethod: Callable, key: symbol): Callable | undefined {
  if (!ASSUME_ES2015 && !attempt(() => handsOver(stringMethod, key))) return readsPatterns && stringMethod;
  const protocol = (NativeRegExp.prototype as AnyObject)[key];
  // Measured: only V8 5 is faster in this way, and its `split` goes wrong beside another `exec`.
  if (supportsDotAll || key === SPLIT || !protocol || !isNativeFunction(protocol)) return undefined;
  return function (regexp: RegExp, argument: unknown) {
    return protocol.call(regexp, this, argument);
  };
}

export const quickMatch = findShortcut(nativeMatch, MATCH);
export const quickReplace = findShortcut(nativeReplace, REPLACE);
export const quickSplit = findShortcut(nativeSplit, SPLIT);

// MuJS tells a replacer each position from the match before. Engines where asking would leave a trace get it right.
export const passesPositions =
  ASSUME_ES2015 ||
  keepsLastMatch() ||
  nativeReplace.call('aa', /a/g, (_: string, position: number) => position) === '01';
