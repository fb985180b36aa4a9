import { RELY_ON_PROMISE } from '../host/assumptions';
import { typeError } from '../host/errors';
import { iterate } from './iteration';
import { CreateDataPropertyOrThrow } from './objects';
import { getSlots } from './slots';
import { requireCallable } from './testing';
import type { AnyObject, Callable, Unchecked } from '../types/internal';

// The operations that work on any promise constructor, esfill's or not.

export interface Capability {
  promise: unknown;
  resolve: Callable;
  reject: Callable;
}

/** https://tc39.es/ecma262/#sec-newpromisecapability */
export function NewPromiseCapability(constructor: unknown, method: string): Capability {
  let resolve: unknown;
  let reject: unknown;
  const promise = new (requireCallable(constructor, method, 'the constructor') as Unchecked)(
    (resolveFunction: unknown, rejectFunction: unknown) => {
      if (resolve !== undefined || reject !== undefined) throw typeError(method, 'the executor was called twice');
      resolve = resolveFunction;
      reject = rejectFunction;
    }
  );
  return {
    promise,
    resolve: requireCallable(resolve, method, 'resolve'),
    reject: requireCallable(reject, method, 'reject'),
  };
}

/** A new promise of `constructor`, which `start` settles, or rejects by throwing. */
export function settleWith(
  constructor: unknown,
  method: string,
  start: (resolve: Callable, reject: Callable) => void
): unknown {
  const { promise, resolve, reject } = NewPromiseCapability(constructor, method);
  try {
    start(resolve, reject);
  } catch (error) {
    reject(error);
  }
  return promise;
}

/** https://tc39.es/ecma262/#sec-promise-resolve */
export function PromiseResolve(constructor: unknown, value: Unchecked, isPromise: boolean, method: string): Unchecked {
  if (isPromise && value.constructor === constructor) return value;
  const { promise, resolve } = NewPromiseCapability(constructor, method);
  resolve(value);
  return promise;
}

/** IsPromise, for the promises of esfill, the engine or any library that is the global `Promise`. */
export function isAnyPromise(value: unknown): boolean {
  if (RELY_ON_PROMISE) return value instanceof Promise;
  return !!getSlots(value, 'Promise') || (typeof Promise === 'function' && value instanceof Promise);
}

/** The loop that the combinators share: each value of `iterable` goes to `visit` as a promise. */
export function forEachPromise(
  constructor: Unchecked,
  iterable: unknown,
  method: string,
  visit: (promise: AnyObject, index: number) => void
): void {
  const promiseResolve = requireCallable(constructor.resolve, method, 'resolve');
  iterate(iterable, method, (value, index) => visit(promiseResolve.call(constructor, value), index));
}

/** Collects one result from each promise of `iterable`, and passes the results, in order, to `finish`. */
export function gatherResults(
  constructor: unknown,
  iterable: unknown,
  method: string,
  subscribe: (promise: AnyObject, record: Callable) => void,
  finish: (results: unknown[]) => unknown
): void {
  const results: unknown[] = [];
  let remaining = 1;
  const countDown = (): unknown => (--remaining ? undefined : finish(results));

  forEachPromise(constructor, iterable, method, (promise, index) => {
    let isRecorded = false;
    CreateDataPropertyOrThrow(results, index, undefined);
    remaining++;
    subscribe(promise, (result: unknown) => {
      if (isRecorded) return;
      isRecorded = true;
      results[index] = result;
      return countDown();
    });
  });
  countDown();
}
