import { throws } from '../host/attempt';
import { isNativeFunction } from '../host/natives';
import type { AnyObject, Callable } from '../types/internal';

declare const WeakRef: unknown;

/**
 * The optimizer of V8 8.0 to 8.2 miscompiles `reduce` and `reduceRight` when it inlines them, and no probe can trigger
 * that. Those are the first versions whose `matchAll` rejects a non-global pattern, and WeakRef shipped after the fix.
 */
export function survivesOptimizer(found: Callable): boolean {
  const { matchAll } = String.prototype as AnyObject;
  const isSuspect =
    typeof WeakRef === 'undefined' &&
    'captureStackTrace' in Error &&
    'stackTraceLimit' in Error &&
    !!matchAll &&
    isNativeFunction(matchAll) &&
    throws(() => matchAll.call('', /./));
  return !isSuspect || !isNativeFunction(found);
}
