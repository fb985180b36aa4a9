import { AggregateError as AggregateErrorPonyfill } from '../aggregate-error/constructor';
import { Promise as PromisePonyfill } from './constructor';
import { installCombinator } from '../../emulation/promise/combinators';
import { takesIterables } from '../../emulation/promise/probes';
import { attempt } from '../../host/attempt';
import { isNativeFunction } from '../../host/natives';
import { defineFeature, type Feature, findWorking, staticPonyfill } from '../../install/feature';
import { installUnaryMethod } from '../../install/install';
import { gatherResults, settleWith } from '../../operations/promises';
import type { About, Callable } from '../../types/internal';
import type { First } from '../../types/promises';

export const about: About = {
  edition: 2021,
  needs: ['promise/constructor', 'aggregate-error/constructor'],
  names: ['Promise.any'],
  coreJs: ['es.promise.any'],
};

const METHOD = 'Promise.any';

/** https://tc39.es/ecma262/#sec-promise.any */
function any(this: unknown, iterable: unknown): unknown {
  return settleWith(this, METHOD, (resolve, reject) => {
    const rejectWithAll = (errors: unknown[]): unknown =>
      reject(new AggregateErrorPonyfill(errors, 'All promises were rejected'));
    gatherResults(this, iterable, METHOD, (promise, record) => promise.then(resolve, record), rejectWithAll);
  });
}

/**
 * zone.js captures AggregateError when it loads. If there was none, its `any` throws on an empty list, and never
 * rejects.
 */
function canReject(found: Callable): unknown {
  return attempt(() => found.call(Promise, []).then(null, Boolean));
}

// esfill's own is not probed, since its rejection would start a timer while esfill loads.
export const feature: Feature = defineFeature(
  () => Promise,
  'any',
  any,
  (found) => isNativeFunction(found) || found === feature.installed || (canReject(found) && takesIterables(found))
);

export function install(feature: Feature): void {
  if (!findWorking(feature)) (canReject(Promise.any) ? installCombinator : installUnaryMethod)(feature);
}

/**
 * Waits for the first promise that is fulfilled.
 * @example promiseAny([promiseReject(1), 2]); // resolves to 2
 */
export const promiseAny: First = staticPonyfill(feature, PromisePonyfill);
