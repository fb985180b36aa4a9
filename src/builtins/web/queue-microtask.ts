import { Promise as PromisePonyfill } from '../promise/constructor';
import { ASSUME_ES2015 } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { defineValue } from '../../install/define';
import { defineFeature, staticPonyfill } from '../../install/feature';
import { installWebFunction, webFeature } from '../../install/web';
import { requireCallable } from '../../operations/testing';
import type { About, AnyObject, Callable } from '../../types/internal';

export const about: About = {
  isWeb: true,
  needs: ['promise/constructor'],
  names: ['queueMicrotask'],
  coreJs: ['web.queue-microtask'],
  declares: 'function queueMicrotask(callback: () => void): void;',
};

/** This is captured at load, because a Promise library that loads later may be built on this function. */
const settled: AnyObject = attempt(() => PromisePonyfill.resolve())!;
const then: Callable = attempt(() => settled.then);

/** Throws where the host will see it as uncaught. Without timers, it is reported as a rejection. */
function report(error: unknown): void {
  const raise = (): never => {
    throw error;
  };
  (globalObject.setTimeout || raise)(raise);
}

/** https://html.spec.whatwg.org/multipage/timers-and-user-prompts.html#dom-queuemicrotask */
function queueMicrotask(callback: unknown): void {
  const run = requireCallable(callback, 'queueMicrotask', 'the callback');
  // Old V8 derives a promise through `constructor`, which that library may have changed.
  if (!ASSUME_ES2015 && settled.constructor !== PromisePonyfill) defineValue(settled, 'constructor', PromisePonyfill);
  then.call(settled, () => {
    try {
      run();
    } catch (error) {
      report(error);
    }
  });
}

export const feature = webFeature(defineFeature(() => globalObject, 'queueMicrotask', queueMicrotask));

export const install = installWebFunction;

/**
 * Calls back after the current script, in turn with the jobs of promises.
 * @example new Promise((resolve) => queueMicrotask(() => resolve(1))); // resolves to 1
 */
const queueMicrotaskPonyfill: (callback: () => void) => void = staticPonyfill(feature, globalObject);
export { queueMicrotaskPonyfill as queueMicrotask };
