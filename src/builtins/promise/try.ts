import { Promise as PromisePonyfill } from './constructor';
import { tryCallback } from '../../emulation/promise/try';
import { defineFeature, staticPonyfill } from '../../install/feature';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2025,
  needs: ['promise/constructor'],
  names: ['Promise.try'],
  coreJs: ['es.promise.try'],
};

/** An earlier draft, which libraries shipped, dropped the arguments. */
function passesArguments(found: Callable): boolean {
  let passed = false;
  found.call(Promise, (argument: boolean) => (passed = argument), true);
  return passed;
}

export const feature = defineFeature(() => Promise, 'try', tryCallback, passesArguments);

/**
 * Calls a function at once, and promises its result or its error.
 * @example promiseTry(Math.abs, -7); // resolves to 7
 */
export const promiseTry: <T, Args extends unknown[]>(
  callback: (...args: Args) => T | PromiseLike<T>,
  ...args: Args
) => Promise<Awaited<T>> = staticPonyfill(feature, PromisePonyfill);
