import { attempt } from '../../host/attempt';
import { typeError } from '../../host/errors';
import { IsObject } from '../../operations/testing';
import type { AnyObject, Callable } from '../../types/internal';

/** The global Promise at load, if there is one. Another library may replace it later. */
export const HostPromise = attempt(() => Promise)!;

const then: Callable | undefined = attempt(() => HostPromise.prototype.then);
const chain: Callable | undefined = attempt(() => (HostPromise.prototype as AnyObject).chain);

let followers: WeakMap<object, unknown> | undefined;

/** If `value` is a thenable, returns the promise that follows it on behalf of `promise`. */
function followerOf(promise: object, value: AnyObject): AnyObject | undefined {
  if (value === promise) return HostPromise.reject(typeError('Promise', 'it cannot be resolved with itself'));
  if (value instanceof HostPromise) return value;
  let follower = followers?.get(promise) as AnyObject | undefined;
  if (follower) return follower;
  try {
    const adopt = value.then;
    if (typeof adopt !== 'function') return undefined;
    follower = new HostPromise((resolve, reject) => adopt.call(value, resolve, reject));
  } catch (error) {
    follower = HostPromise.reject(error);
  }
  (followers ||= new WeakMap()).set(promise, follower);
  return follower;
}

/**
 * V8 before 4.9 stores a thenable as a promise's value, and calls its `then` again for each handler. The same versions
 * have `chain`, which passes that value on without unwrapping it.
 */
function thenThroughChain(this: object, onFulfilled: unknown, onRejected: unknown): unknown {
  const react = (value: unknown): unknown => {
    const follower = IsObject(value) && followerOf(this, value);
    if (follower) return follower.then(onFulfilled, onRejected);
    return typeof onFulfilled === 'function' ? onFulfilled(value) : value;
  };
  return chain!.call(this, react, typeof onRejected === 'function' ? onRejected : undefined);
}

export const nativeThen = chain ? thenThroughChain : then!;
