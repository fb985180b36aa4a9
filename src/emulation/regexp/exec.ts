import {
  hasFlag,
  isRegExpObject,
  RegExpCreate,
  regExpSlots,
  type RegExpSlots,
  scanningFlags,
  sourceOf,
} from './create';
import type { GroupName } from './rewrite';
import { NativeRegExp, strays, supportsDotAll, supportsNamedGroups, supportsSticky } from './support';
import { ASSUME_ES2015, ASSUME_NAMED_GROUPS } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { typeError } from '../../host/errors';
import { createObject } from '../../host/natives';
import { ToLength, ToString } from '../../operations/conversion';
import { CreateDataPropertyOrThrow, HasOwnProperty } from '../../operations/objects';
import { SLOTS } from '../../operations/slots';
import { codePointSize, IsRegExp } from '../../operations/strings';
import { requireObject } from '../../operations/testing';
import type { AnyObject, Callable, Constructor, Unchecked } from '../../types/internal';

const nativeExec: Callable = NativeRegExp.prototype.exec;

/**
 * V8 before 6.2 has `lastIndex` faults that only a match would reveal. They were fixed in the version that added the
 * `s` flag.
 */
const needsRepair = !supportsDotAll || attempt(() => strays(nativeExec));

/** The `exec` that counts as built in: the engine's, until esfill's is installed. */
export const builtIn = { exec: nativeExec };

/** The character before `lastIndex` is kept in the text, because `\b` needs it. */
function failsGuard(regexp: AnyObject, text: string, lastIndex: number): boolean {
  const guards = regExpSlots(regexp)?.stickyGuards;
  return !!guards && !nativeExec.call(guards[lastIndex && 1], lastIndex ? text.slice(lastIndex - 1) : text);
}

/** ES2015's handling of `lastIndex`, done through a second regular expression on an ES5 engine. */
function execFromLastIndex(regexp: AnyObject, text: string, stickyMatcher: RegExp | undefined): unknown {
  if (!isRegExpObject(regexp)) throw typeError('RegExp.prototype.exec', 'the receiver is not a RegExp');
  const lastIndex = ToLength(regexp.lastIndex);
  const keepsPlace = regexp.global || stickyMatcher;
  const matcher =
    stickyMatcher || new NativeRegExp(regExpSlots(regexp)?.pattern ?? regexp.source, scanningFlags(regexp));
  matcher.lastIndex = keepsPlace ? lastIndex : 0;

  const isHopeless = keepsPlace && (lastIndex > text.length || failsGuard(regexp, text, lastIndex));
  let match = isHopeless ? null : nativeExec.call(matcher, text);
  if (match && stickyMatcher && match.pop()) match = null;
  if (keepsPlace) regexp.lastIndex = match ? matcher.lastIndex : 0;
  return match;
}

/** Corrects the result and the side effects of the engine's own `exec`, and returns the match. */
function repairNativeExec(regexp: AnyObject, match: Unchecked, lastIndex: unknown): unknown {
  const isSticky = supportsSticky && regexp.sticky;
  // The engine wrongly searches ahead for a sticky pattern that ends in `$` or has alternatives.
  const isAstray = match && isSticky && typeof lastIndex === 'number' && lastIndex >= 0 && match.index > lastIndex;
  // The engine ignores a read-only `lastIndex`, and resets it after a failure regardless of the flags.
  if (regexp.global || isSticky) regexp.lastIndex = isAstray ? 0 : regexp.lastIndex;
  else if (!match && regexp.lastIndex !== lastIndex) regexp.lastIndex = lastIndex;
  return isAstray ? null : match;
}

export function groupsOf(match: unknown[], names: GroupName[]): object {
  const groups = createObject(null);
  for (const { name, index } of names) CreateDataPropertyOrThrow(groups, name, match[index]);
  return groups;
}

/** https://tc39.es/ecma262/#sec-regexpbuiltinexec */
export function RegExpBuiltinExec(regexp: AnyObject, text: string): unknown {
  if (ASSUME_NAMED_GROUPS) return nativeExec.call(regexp, text);
  const slots: RegExpSlots | undefined = regexp[SLOTS];
  const stickyMatcher = ASSUME_ES2015 ? undefined : slots && slots.stickyMatcher;
  const { lastIndex } = regexp;
  const isAlike =
    ASSUME_ES2015 ||
    supportsSticky ||
    (!stickyMatcher && (lastIndex === 0 || (typeof lastIndex === 'number' && lastIndex > 0 && regexp.global)));
  let match = isAlike ? nativeExec.call(regexp, text) : execFromLastIndex(regexp, text, stickyMatcher);
  if (isAlike && needsRepair) match = repairNativeExec(regexp, match, lastIndex);
  // An engine that fails the probe may still have groups of its own for a literal.
  if (match && !supportsNamedGroups && (slots || !match.groups || !HasOwnProperty(match, 'groups')))
    CreateDataPropertyOrThrow(match, 'groups', slots && slots.names.length ? groupsOf(match, slots.names) : undefined);
  return match;
}

/** https://tc39.es/ecma262/#sec-regexpexec */
export function RegExpExec(regexp: AnyObject, text: string, method: string): Unchecked {
  const { exec } = regexp;
  if (exec === builtIn.exec || typeof exec !== 'function') return RegExpBuiltinExec(regexp, text);
  const result = exec.call(regexp, text);
  return result === null ? null : requireObject(result, method, 'the result of exec');
}

/** Whether ES5's string methods treat `regexp` just as the specification would. */
export function isPlainRegExp(regexp: unknown): regexp is RegExp {
  return (
    regexp instanceof NativeRegExp &&
    !(supportsSticky && regexp.sticky) &&
    !(regexp as AnyObject)[SLOTS] &&
    regexp.exec === builtIn.exec &&
    regexp.lastIndex === 0 &&
    !regexp.unicode &&
    !HasOwnProperty(regexp, 'flags')
  );
}

/** https://tc39.es/ecma262/#sec-advancestringindex */
export function AdvanceStringIndex(text: string, index: number, flags: string): number {
  return index + (hasFlag(flags, 'u') || hasFlag(flags, 'v') ? codePointSize(text, index) : 1);
}

/** Returns the next match of a global search, and passes its text to `onText`. An empty match advances `lastIndex`. */
export function nextMatch(
  regexp: AnyObject,
  text: string,
  flags: string,
  method: string,
  onText?: (matched: string) => void
): unknown {
  const match = RegExpExec(regexp, text, method);
  if (match === null) return null;
  const matched = ToString(match[0]);
  onText?.(matched);
  if (!matched) regexp.lastIndex = AdvanceStringIndex(text, ToLength(regexp.lastIndex), flags);
  return match;
}

/** Copies `regexp` with other flags, using `species`. The native constructor may mishandle those flags. */
export function copyRegExp(species: Constructor, regexp: AnyObject, flags: string): AnyObject {
  return species === NativeRegExp && !(ASSUME_NAMED_GROUPS && 'flags' in regexp)
    ? RegExpCreate(ToString(IsRegExp(regexp) ? sourceOf(regexp) : regexp), flags)
    : new species(regexp, flags);
}
