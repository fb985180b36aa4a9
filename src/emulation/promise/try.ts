import { listOf } from '../../host/natives';
import { isAnyPromise, NewPromiseCapability, PromiseResolve } from '../../operations/promises';
import { requireCallable, requireObject } from '../../operations/testing';

const METHOD = 'Promise.try';

/** https://tc39.es/ecma262/#sec-promise.try */
export function tryCallback(this: unknown, callback: unknown): unknown {
  const constructor = requireObject(this, METHOD, 'the receiver');
  let result;
  try {
    result = requireCallable(callback, METHOD, 'the callback').apply(undefined, listOf(arguments, 1));
  } catch (error) {
    const { promise, reject } = NewPromiseCapability(constructor, METHOD);
    reject(error);
    return promise;
  }
  return PromiseResolve(constructor, result, isAnyPromise(result), METHOD);
}
