import { defineProperty, isArray } from '../host/natives';
import { hasProxies } from '../operations/objects';
import type { AnyObject, Callable } from '../types/internal';

// V8 before 4 moves an array's elements without calling their setters, which immer, MobX and Vue use to watch them.

const lookupSetter: Callable = (Object.prototype as AnyObject).__lookupSetter__;

/** A proxy would observe the lookup. */
const canLook = !!lookupSetter && !hasProxies;

/**
 * Whether the native method is correct for `list`. The native is far faster than a loop, so only the two ends are
 * checked.
 */
export function hasPlainEnds(list: unknown): boolean {
  return canLook && isArray(list) && !lookupSetter.call(list, 0) && !lookupSetter.call(list, list.length - 1);
}

export function callsSetters(method: Callable): boolean {
  let isCalled = false;
  const list = [0, 0];
  defineProperty(list, 0, {
    get: Boolean,
    set() {
      isCalled = true;
    },
  });
  method.call(list, 0);
  return isCalled;
}
