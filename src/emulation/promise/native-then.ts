import { attempt } from '../../host/attempt';
import { typeError } from '../../host/errors';
import { IsObject } from '../../operations/testing';
import type { AnyObject, Callable } from '../../types/internal';

/** The Promise that is there at load, if any is. Another library may take its place later. */
export const HostPromise = attempt(() => Promise)!;

const then: Callable | undefined = attempt(() => HostPromise.prototype.then);
const chain: Callable | undefined = attempt(() => (HostPromise.prototype as AnyObject).chain);

let followers: WeakMap<object, unknown> | undefined;

/** The promise that follows `value` on behalf of `promise`, if that is a thenable. */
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
 * V8 before 4.9 keeps a thenable as a promise's value, and calls it anew for each handler. The same versions
 * have `chain`, which hands that value over as it is.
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
