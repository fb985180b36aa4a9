import { ASSUME_ES2015, ASSUME_NAMED_GROUPS, ASSUME_V8 } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { probeByMatching } from '../../host/last-match';
import type { Callable } from '../../types/internal';

// What a RegExp constructor's patterns really do. JerryScript, Qt and older Hermes accept a flag or a name, and ignore it.
// On a sound engine none of these matches, which would overwrite RegExp.$1 and its kin.

export const NativeRegExp = RegExp;

export function heedsSticky(Constructor: RegExpConstructor): boolean {
  return !new Constructor('b', 'y').exec('ab');
}

export function heedsDotAll(Constructor: RegExpConstructor): boolean {
  return !new Constructor('^(?!.)', 's').exec('\n');
}

export function heedsGroupNames(Constructor: RegExpConstructor): unknown {
  const pattern = new Constructor('^(?<a>a)(?!\\k<a>)');
  // Qt follows the reference, but gives no `groups`. It also lacks `s`, which came first everywhere else.
  return !pattern.exec('aa') && probeByMatching(() => pattern.exec('a')!.groups, attempt(heedsDotAll, Constructor));
}

export const supportsSticky = ASSUME_ES2015 || attempt(heedsSticky, NativeRegExp);
export const supportsDotAll = ASSUME_NAMED_GROUPS || attempt(heedsDotAll, NativeRegExp);
export const supportsNamedGroups = ASSUME_NAMED_GROUPS || attempt(heedsGroupNames, NativeRegExp);

/** Safari 10 and 11.0 hold only the first alternative of a sticky pattern in place. */
export function strays(exec: Callable): unknown {
  if (ASSUME_V8) return false;
  return supportsSticky && exec.call(new NativeRegExp('a|bc', 'y'), 'xa');
}
