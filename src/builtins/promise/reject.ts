import { Promise as PromisePonyfill } from './constructor';
import { reject } from '../../emulation/promise/methods';
import { unlessForeign } from '../../emulation/promise/probes';
import { throws } from '../../host/attempt';
import { defineFeature, staticPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['promise/constructor'],
  names: ['Promise.reject'],
  coreJs: ['es.promise'],
  trial: 'promises',
};

// V8 before 4.9 accepts a constructor that passes no resolving functions to its executor.
export const feature = defineFeature(
  () => Promise,
  'reject',
  reject,
  unlessForeign((native) => throws(() => native.call(Object)))
);

/**
 * Makes a rejected promise.
 * @example promiseReject(7).catch((reason) => reason); // resolves to 7
 */
export const promiseReject: <T = never>(reason?: unknown) => Promise<T> = staticPonyfill(feature, PromisePonyfill);
