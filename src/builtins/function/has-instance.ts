import { HAS_INSTANCE } from '../../host/symbols';
import { asBuiltIn, defineConstant } from '../../install/define';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installWith } from '../../install/install';
import { IsObject, requireObject } from '../../operations/testing';
import type { About, Constructor } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['symbol/has-instance'],
  names: ['Symbol.hasInstance'],
  coreJs: ['es.function.has-instance'],
  changes: ['Function.prototype.@hasInstance'],
};

/** https://tc39.es/ecma262/#sec-function.prototype-%symbol.hasinstance% */
function hasInstance(this: unknown, value: unknown): boolean {
  if (typeof this !== 'function' || !IsObject(value)) return false;
  // Compilers turn `instanceof` into a call of this function, so the operator is safe here only for a bound function.
  if (!('prototype' in this)) return value instanceof (this as Constructor);
  return Object.prototype.isPrototypeOf.call(
    requireObject(this.prototype, 'Function.prototype[Symbol.hasInstance]', 'the prototype'),
    value
  );
}

export const feature = defineFeature(() => Function.prototype, HAS_INSTANCE, hasInstance);

export function install(feature: Feature): void {
  installWith(feature, asBuiltIn(hasInstance, '[Symbol.hasInstance]'), defineConstant);
}

/**
 * Tells whether a function's prototype is in a value's chain.
 * @example functionHasInstance(Array, []); // true
 */
export const functionHasInstance: (constructor: CallableFunction | NewableFunction, value: unknown) => boolean =
  methodPonyfill(feature);
