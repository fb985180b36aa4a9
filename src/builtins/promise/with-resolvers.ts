import { Promise as PromisePonyfill } from './constructor';
import { defineFeature, staticPonyfill } from '../../install/feature';
import { NewPromiseCapability } from '../../operations/promises';
import type { About } from '../../types/internal';
import type { Reject, Resolve } from '../../types/promises';

export const about: About = {
  edition: 2024,
  needs: ['promise/constructor'],
  names: ['Promise.withResolvers'],
  coreJs: ['es.promise.with-resolvers'],
};

/** https://tc39.es/ecma262/#sec-promise.withResolvers */
function withResolvers(this: unknown): object {
  return NewPromiseCapability(this, 'Promise.withResolvers');
}

export const feature = defineFeature(() => Promise, 'withResolvers', withResolvers);

/**
 * Makes a promise, with the functions that settle it.
 * @example typeof promiseWithResolvers().resolve; // 'function'
 */
export const promiseWithResolvers: <T>() => { promise: Promise<T>; resolve: Resolve<T>; reject: Reject } =
  staticPonyfill(feature, PromisePonyfill);
