import { ASSUME_PROMISE } from '../../host/assumptions';
import { isArray, isNativeFunction } from '../../host/natives';
import { asBuiltIn } from '../../install/define';
import type { Feature } from '../../install/feature';
import { installUnaryMethod, installValue } from '../../install/install';
import { getIteratorMethod } from '../../operations/iteration';
import type { Callable } from '../../types/internal';

/**
 * A library's combinator may differ by design, as Bluebird's do. It still handles every input that it accepted, and
 * esfill's handles the other iterables.
 */
export function installCombinator(feature: Feature): void {
  if (ASSUME_PROMISE) return installUnaryMethod(feature);
  const algorithm: Callable = feature.value;
  const found = feature.findOwner()[feature.key];
  if (typeof found !== 'function' || isNativeFunction(found)) return installUnaryMethod(feature);
  function extended(this: unknown, values: unknown): unknown {
    const isOtherIterable = !isArray(values) && getIteratorMethod(values);
    return (isOtherIterable ? algorithm : found).apply(this, arguments);
  }
  installValue(feature, asBuiltIn(extended, feature.key as string));
}
