import { Promise as PromisePonyfill } from './constructor';
import { listOf } from '../../host/natives';
import { defineFeature, staticPonyfill } from '../../install/feature';
import { settleWith } from '../../operations/promises';
import { requireCallable } from '../../operations/testing';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2025,
  needs: ['promise/constructor'],
  names: ['Promise.try'],
  coreJs: ['es.promise.try'],
};

const METHOD = 'Promise.try';

/** https://tc39.es/ecma262/#sec-promise.try */
function promiseTryMethod(this: unknown, callback: unknown): unknown {
  const args = listOf(arguments, 1);
  return settleWith(this, METHOD, (resolve) =>
    resolve(requireCallable(callback, METHOD, 'the callback').apply(undefined, args))
  );
}

/** An earlier draft, which libraries shipped, dropped the arguments. */
function passesArguments(found: Callable): boolean {
  let passed = false;
  found.call(Promise, (argument: boolean) => (passed = argument), true);
  return passed;
}

export const feature = defineFeature(() => Promise, 'try', promiseTryMethod, passesArguments);

/**
 * Calls a function at once, and promises its result or its error.
 * @example promiseTry(Math.abs, -7); // resolves to 7
 */
export const promiseTry: <T, Args extends unknown[]>(
  callback: (...args: Args) => T | PromiseLike<T>,
  ...args: Args
) => Promise<Awaited<T>> = staticPonyfill(feature, PromisePonyfill);
