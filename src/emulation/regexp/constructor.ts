import { isRegExpObject, sourceOf } from './create';
import { readFlags } from './flags';
import { ASSUME_NAMED_GROUPS } from '../../host/assumptions';
import { forwardState, wrapConstructor } from '../../install/wrap';
import { ToString } from '../../operations/conversion';
import { HasOwnProperty } from '../../operations/objects';
import { IsRegExp } from '../../operations/strings';
import { IsObject } from '../../operations/testing';
import type { AnyObject, Unchecked } from '../../types/internal';

/** `receiver` is the object that `new` has made, if it was used. */
type Creator = (source: string, flags: string, receiver: object | false, Wrapper: Unchecked) => unknown;

/** Wraps the constructor `Inner`. The wrapper converts the arguments, and leaves the rest to `create`. */
export function wrapRegExp(Inner: AnyObject, create: Creator): Unchecked {
  /** https://tc39.es/ecma262/#sec-regexp-pattern-flags */
  function RegExp(this: unknown, pattern: Unchecked, flags: unknown): unknown {
    const isNew = this instanceof RegExp && !HasOwnProperty(this as object, 'lastIndex');
    const isRegExpLike = IsRegExp(pattern);
    if (!isNew && isRegExpLike && flags === undefined && pattern.constructor === RegExp) return pattern;

    let source = pattern;
    let sourceFlags = flags;
    if (isRegExpLike || (!ASSUME_NAMED_GROUPS && IsObject(pattern) && isRegExpObject(pattern))) {
      source = sourceOf(pattern);
      if (flags === undefined)
        sourceFlags = !ASSUME_NAMED_GROUPS && isRegExpObject(pattern) ? readFlags(pattern) : pattern.flags;
    }
    const text = source === undefined ? '' : ToString(source);
    return create(
      text || '(?:)',
      sourceFlags === undefined ? '' : ToString(sourceFlags),
      isNew && (this as object),
      RegExp
    );
  }
  forwardState(RegExp, Inner);
  return wrapConstructor(RegExp, Inner, 'RegExp');
}
