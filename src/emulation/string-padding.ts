import { isNativeFunction } from '../host/natives';
import { hasNativeSymbols } from '../host/symbols';
import type { Callable } from '../types/internal';

/**
 * Safari 10.0 sometimes pads with "null". It got `Object.values` with the fix, and every other engine had that before
 * padding.
 */
export function padsReliably(pad: Callable): boolean {
  return !hasNativeSymbols || !isNativeFunction(pad) || (!!Object.values && isNativeFunction(Object.values));
}
