import { ASSUME_ES2015, ASSUME_NAMED_GROUPS, ASSUME_V8 } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { probeByMatching } from '../../host/last-match';
import { isNativeFunction } from '../../host/natives';
import type { Callable } from '../../types/internal';

// Probes what a RegExp constructor really supports. JerryScript, Qt and older Hermes accept a flag or a group name, and
// then ignore it. On a correct engine none of these probes matches, so RegExp.$1 is not overwritten.

export const NativeRegExp = RegExp;

export function honoursSticky(Constructor: RegExpConstructor): boolean {
  return !new Constructor('b', 'y').exec('ab');
}

export function honoursDotAll(Constructor: RegExpConstructor): boolean {
  return !new Constructor('^(?!.)', 's').exec('\n');
}

export function honoursGroupNames(Constructor: RegExpConstructor): unknown {
  const pattern = new Constructor('^(?<a>a)(?!\\k<a>)');
  // Qt follows the reference, but its match has no `groups`. It also lacks the `s` flag, which every other engine added
  // first.
  return !pattern.exec('aa') && probeByMatching(() => pattern.exec('a')!.groups, attempt(honoursDotAll, Constructor));
}

export const supportsSticky = ASSUME_ES2015 || attempt(honoursSticky, NativeRegExp);
export const supportsDotAll = ASSUME_NAMED_GROUPS || attempt(honoursDotAll, NativeRegExp);
export const supportsNamedGroups = ASSUME_NAMED_GROUPS || attempt(honoursGroupNames, NativeRegExp);

/**
 * V8 disables its fast paths for all regular expressions once RegExp.prototype gains a property, which makes `replace`
 * ten times slower. Where `exec` is replaced, they are off already.
 */
export function wouldSlowDownV8(): unknown {
  return supportsNamedGroups && 'captureStackTrace' in Error && isNativeFunction(NativeRegExp.prototype.exec);
}

/** Safari 10 and 11.0 anchor only the first alternative of a sticky pattern. */
export function strays(exec: Callable): unknown {
  if (ASSUME_V8) return false;
  return supportsSticky && exec.call(new NativeRegExp('a|bc', 'y'), 'xa');
}
