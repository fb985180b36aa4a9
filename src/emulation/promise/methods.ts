import { forEachPromise, gatherResults, NewPromiseCapability, settleWith } from '../../operations/promises';
import type { AnyObject } from '../../types/internal';

// Generic methods, used both by esfill's Promise and to repair a faulty native one.

/** https://tc39.es/ecma262/#sec-promise.all */
export function all(this: unknown, iterable: unknown): unknown {
  return settleWith(this, 'Promise.all', (resolve, reject) =>
    gatherResults(this, iterable, 'Promise.all', (promise, record) => promise.then(record, reject), resolve)
  );
}

/** https://tc39.es/ecma262/#sec-promise.race */
export function race(this: unknown, iterable: unknown): unknown {
  return settleWith(this, 'Promise.race', (resolve, reject) =>
    forEachPromise(this, iterable, 'Promise.race', (promise) => {
      promise.then(resolve, reject);
    })
  );
}

/** https://tc39.es/ecma262/#sec-promise.reject */
export function reject(this: unknown, reason: unknown): unknown {
  const capability = NewPromiseCapability(this, 'Promise.reject');
  capability.reject.call(undefined, reason);
  return capability.promise;
}

/** https://tc39.es/ecma262/#sec-promise.prototype.catch */
export function catchRejection(this: AnyObject, onRejected: unknown): unknown {
  return this.then(undefined, onRejected);
}
