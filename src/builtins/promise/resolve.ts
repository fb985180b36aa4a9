import { Promise as PromisePonyfill } from './constructor';
import { unlessForeign } from '../../emulation/promise/probes';
import { throws } from '../../host/attempt';
import { defineFeature, staticPonyfill } from '../../install/feature';
import { isAnyPromise, PromiseResolve } from '../../operations/promises';
import { requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';
import type { PromiseOf } from '../../types/promises';

export const about: About = {
  edition: 2015,
  needs: ['promise/constructor'],
  names: ['Promise.resolve'],
  coreJs: ['es.promise'],
  trial: 'promises',
};

/** https://tc39.es/ecma262/#sec-promise.resolve */
function resolve(this: unknown, value: unknown): unknown {
  return PromiseResolve(
    requireObject(this, 'Promise.resolve', 'the receiver'),
    value,
    isAnyPromise(value),
    'Promise.resolve'
  );
}

// V8 before 4.9 wraps a promise in a new one.
export const feature = defineFeature(
  () => Promise,
  'resolve',
  resolve,
  unlessForeign((native) => {
    const promise = new Promise(Boolean);
    return native.call(Promise, promise) === promise && throws(() => native.call(Object));
  })
);

/**
 * Makes a promise of a value.
 * @example promiseResolve(7); // resolves to 7
 */
export const promiseResolve: PromiseOf = staticPonyfill(feature, PromisePonyfill);
