import { asBuiltIn, defineConstant } from '../../install/define';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { installValue } from '../../install/install';
import { HAS_INSTANCE } from '../../spec/symbols';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, needs: ['symbol/has-instance'] };

/**
 * An engine without it runs just these steps for `instanceof`.
 * https://tc39.es/ecma262/#sec-function.prototype-%symbol.hasinstance%
 */
function hasInstance(this: unknown, value: unknown): boolean {
  return typeof this === 'function' && value instanceof this;
}

export const feature = defineFeature(() => Function.prototype, HAS_INSTANCE, hasInstance);

export function install(): void {
  installValue(feature, defineConstant, asBuiltIn(hasInstance, '[Symbol.hasInstance]'));
}

/**
 * Tells whether a function's prototype is in a value's chain.
 * @example functionHasInstance(Array, []); // true
 */
export const functionHasInstance: (constructor: CallableFunction | NewableFunction, value: unknown) => boolean =
  methodPonyfill(feature);
