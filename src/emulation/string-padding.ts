import { isNativeFunction } from '../host/natives';
import { hasNativeSymbols } from '../host/symbols';
import type { Callable } from '../types/internal';

/** Safari 10.0 now and then pads with "null". `Object.values` came with the fix, and before padding everywhere else. */
export function padsReliably(pad: Callable): boolean {
  return !hasNativeSymbols || !isNativeFunction(pad) || (!!Object.values && isNativeFunction(Object.values));
}
