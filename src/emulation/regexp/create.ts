import { EscapeRegExpPattern, rewritePattern, type Rewritten, tokenize } from './rewrite';
import { NativeRegExp, supportsDotAll, supportsNamedGroups, supportsSticky } from './support';
import { ASSUME_ES2015, ASSUME_NAMED_GROUPS, OMIT_NAMED_GROUPS, OMIT_PATTERN_FLAGS } from '../../host/assumptions';
import { attempt, throws } from '../../host/attempt';
import { classOf, getOwnPropertyDescriptor, keepsLastMatch } from '../../host/natives';
import { TO_STRING_TAG } from '../../host/symbols';
import { defineReadOnly } from '../../install/define';
import { attachSlots, getSlots, type Slots } from '../../operations/slots';
import { IsObject } from '../../operations/testing';
import type { AnyObject, Constructor } from '../../types/internal';

/** Only a regular expression that needs emulation has these. */
export interface RegExpSlots extends Slots, Rewritten {
  source: string;
  flags: string;
  /** The constructor that can copy it, which may be a ponyfill. */
  Creator?: Constructor;
  /** Does the matching where `y` is emulated. */
  stickyMatcher?: RegExp;
  /**
   * Patterns that predict whether the sticky match will fail: one for the start of a text, and one that first skips a
   * character.
   */
  stickyGuards?: RegExp[];
}

export function regExpSlots(regexp: unknown): RegExpSlots | undefined {
  return ASSUME_NAMED_GROUPS ? undefined : getSlots(regexp, 'RegExp');
}

export function hasFlag(flags: string, flag: string): boolean {
  return flags.indexOf(flag) >= 0;
}

const getSource = attempt(() => getOwnPropertyDescriptor(NativeRegExp.prototype, 'source')!.get);

export function isRegExpObject(value: unknown): value is RegExp {
  // An engine that honours Symbol.toStringTag also has a `source` getter, which throws on anything but a regular
  // expression.
  const isTagged = getSource && IsObject(value) && TO_STRING_TAG in value;
  return (
    (isTagged ? !throws(() => getSource.call(value)) : classOf(value) === 'RegExp') && value !== NativeRegExp.prototype
  );
}

export function sourceOf(regexp: AnyObject): string {
  return regExpSlots(regexp)?.source || regexp.source;
}

/** The flags that let a copy match as `regexp` does, from any `lastIndex`. */
export function scanningFlags(regexp: AnyObject): string {
  return 'g' + (regexp.ignoreCase ? 'i' : '') + (regexp.multiline ? 'm' : '');
}

/**
 * Passes the engine the parts that it supports, and records the rest in slots.
 * https://tc39.es/ecma262/#sec-regexpcreate
 */
export function RegExpCreate(pattern: string, flags: string): RegExp {
  if (ASSUME_NAMED_GROUPS) return new NativeRegExp(pattern, flags);
  const sticky = !ASSUME_ES2015 && !OMIT_PATTERN_FLAGS && !supportsSticky && hasFlag(flags, 'y');
  const dotAll = !OMIT_PATTERN_FLAGS && !supportsDotAll && hasFlag(flags, 's');
  if (!sticky && !dotAll && (OMIT_NAMED_GROUPS || supportsNamedGroups || pattern.indexOf('(?<') < 0))
    return new NativeRegExp(pattern, flags);

  // Only the first occurrence of each flag is removed, so that the engine still rejects a repeated flag.
  let nativeFlags = flags;
  if (sticky) nativeFlags = without(nativeFlags, 'y');
  if (dotAll) nativeFlags = without(nativeFlags, 's');
  const slots = rewritePattern(pattern, dotAll) as RegExpSlots;
  const regexp = new NativeRegExp(slots.pattern, nativeFlags);

  slots.kind = 'RegExp';
  slots.owner = regexp;
  slots.source = EscapeRegExpPattern(pattern);
  slots.flags = flags;
  // The second branch catches a failure at `lastIndex` before the engine scans on.
  if (sticky) slots.stickyMatcher = new NativeRegExp('(?:' + slots.pattern + ')|([\\s\\S])', scanningFlags(regexp));
  if (sticky && needsGuard(slots.pattern, flags))
    slots.stickyGuards = ['^', '^[\\s\\S]'].map(
      (start) => new NativeRegExp(start + '(?:' + slots.pattern + ')', regexp.ignoreCase ? 'i' : '')
    );
  attachSlots(slots);
  // If `source` is a read-only property of each instance, it shows the rewritten pattern.
  attempt(() => defineReadOnly(regexp, 'source', slots.source));
  return regexp;
}

/**
 * The second branch of a sticky matcher overwrites RegExp.$1, which a guard avoids. Guards cannot handle line anchors.
 */
function needsGuard(pattern: string, flags: string): boolean {
  return (
    keepsLastMatch() && !(hasFlag(flags, 'm') && tokenize(pattern).some((token) => token === '^' || token === '$'))
  );
}

function without(flags: string, flag: string): string {
  const index = flags.indexOf(flag);
  return flags.slice(0, index) + flags.slice(index + 1);
}
