import { Promise as PromisePonyfill } from './constructor';
import { installCombinator } from '../../emulation/promise/combinators';
import { takesIterables } from '../../emulation/promise/probes';
import { isNativeFunction } from '../../host/natives';
import { defineFeature, staticPonyfill } from '../../install/feature';
import { gatherResults, settleWith } from '../../operations/promises';
import type { About, AnyObject, Callable } from '../../types/internal';
import type { IterableOf } from '../../types/iteration';
import type { Settled } from '../../types/promises';

export const about: About = {
  edition: 2020,
  needs: ['promise/constructor'],
  names: ['Promise.allSettled'],
  coreJs: ['es.promise.all-settled'],
};

const METHOD = 'Promise.allSettled';

function subscribe(promise: AnyObject, record: Callable): void {
  promise.then(
    (value: unknown) => record({ status: 'fulfilled', value }),
    (reason: unknown) => record({ status: 'rejected', reason })
  );
}

/** https://tc39.es/ecma262/#sec-promise.allsettled */
function allSettled(this: unknown, iterable: unknown): unknown {
  return settleWith(this, METHOD, (resolve) => gatherResults(this, iterable, METHOD, subscribe, resolve));
}

export const feature = defineFeature(
  () => Promise,
  'allSettled',
  allSettled,
  (found) => isNativeFunction(found) || takesIterables(found)
);

export const install = installCombinator;

/**
 * Waits for all promises, and tells how each settled.
 * @example promiseAllSettled([7]); // resolves to [{ status: 'fulfilled', value: 7 }]
 */
export const promiseAllSettled: {
  <T extends readonly unknown[] | []>(values: T): Promise<{ -readonly [K in keyof T]: Settled<Awaited<T[K]>> }>;
  <T>(values: IterableOf<T | PromiseLike<T>>): Promise<Settled<Awaited<T>>[]>;
} = staticPonyfill(feature, PromisePonyfill);
