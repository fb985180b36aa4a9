import { ASSUME_PROMISE } from '../../host/assumptions';
import { isNativeFunction } from '../../host/natives';
import { ITERATOR } from '../../host/symbols';
import { probeIterable } from '../../install/probes';
import type { AnyObject, Callable } from '../../types/internal';

/** A library's Promise may differ by design, as Bluebird's `all` does, so only the native one is probed. */
export function unlessForeign(probe: (method: Callable) => unknown): (method: Callable) => unknown {
  return (method) => !isNativeFunction(method) || probe(method);
}

/** A constructor whose instances are not promises, so that a probe starts no job and reports no rejection. */
function inertConstructor(onReject?: Callable): unknown {
  return function Inert(executor: Callable): void {
    executor(Boolean, onReject || Boolean);
  };
}

/** V8 before 7.6 reads `resolve` for each value rather than once, and before 5.1 leaves the iterator open. */
function readsResolveOnce(combinator: Callable): boolean {
  let isRejected = false;
  combinator.call(
    inertConstructor(() => (isRejected = true)),
    []
  );
  return isRejected;
}

/** The Promise of Hermes, and those of early libraries, accept only arrays. */
export function takesIterables(combinator: Callable): boolean {
  // If a program has replaced a working Promise with a library's, it has chosen that library's behaviour.
  if (ASSUME_PROMISE) return true;
  // A promise that never settles starts no job.
  const iterator = probeIterable(new Promise(Boolean))[ITERATOR]();
  const iterable: AnyObject = {};
  let isOpened = false;
  iterable[ITERATOR] = () => {
    isOpened = true;
    return iterator;
  };
  const result = combinator.call(Promise, iterable);
  if (!isOpened) result.then(null, Boolean);
  return isOpened;
}

export function isSoundCombinator(combinator: Callable): boolean {
  return isNativeFunction(combinator) ? readsResolveOnce(combinator) : takesIterables(combinator);
}
