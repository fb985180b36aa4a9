import { attempt } from '../../host/attempt';
import { isNativeFunction } from '../../host/natives';
import { asBuiltIn } from '../../install/define';
import { defineFeature, type Feature, findWorking, methodPonyfill } from '../../install/feature';
import { installUnaryMethod } from '../../install/install';
import { SpeciesConstructor } from '../../operations/objects';
import { isAnyPromise, PromiseResolve } from '../../operations/promises';
import { requireObject } from '../../operations/testing';
import type { About, Callable } from '../../types/internal';

export const about: About = { edition: 2018, names: ['Promise.prototype.finally'], coreJs: ['es.promise.finally'] };

const METHOD = 'Promise.prototype.finally';

function anonymous(steps: Callable): Callable {
  return asBuiltIn(steps, '', true);
}

/** https://tc39.es/ecma262/#sec-promise.prototype.finally */
function promiseFinallyMethod(this: unknown, onFinally: unknown): unknown {
  const promise = requireObject(this, METHOD, 'the receiver');
  // The only Promise may be a library's, which may have no Symbol.species.
  const species = SpeciesConstructor(promise, typeof Promise === 'function' ? Promise : promise.constructor, METHOD);
  if (typeof onFinally !== 'function') return promise.then(onFinally, onFinally);

  const afterCallback = (passOn: Callable): Callable =>
    anonymous((outcome) => {
      const result = onFinally();
      const isPromise = result instanceof species || isAnyPromise(result);
      return PromiseResolve(species, result, isPromise, METHOD).then(anonymous(() => passOn(outcome)));
    });
  return promise.then(
    afterCallback((value) => value),
    afterCallback((reason) => {
      throw reason;
    })
  );
}

/**
 * Safari 13 rejects a receiver that is a mere thenable, and a library may do so by design. Hermes calls the argument
 * even if it is not a function.
 */
function passesOnNonFunctions(found: Callable): boolean {
  const handlerFor = (callback: unknown): unknown => found.call({ then: (handler: unknown) => handler }, callback);
  return isNativeFunction(found) ? handlerFor(null) === null : typeof attempt(handlerFor, null) !== 'function';
}

export const feature = defineFeature(() => Promise.prototype, 'finally', promiseFinallyMethod, passesOnNonFunctions);

/** The probe accepts a library's method that throws, so this tries an ordinary call before anything is replaced. */
export function install(feature: Feature): void {
  if (!findWorking(feature) && feature.value.call(new Promise(Boolean), Boolean).then) installUnaryMethod(feature);
}

/**
 * Runs a callback once a promise has settled, and passes the outcome on.
 * @example promiseFinally(promiseResolve(7), () => 0); // resolves to 7
 */
export const promiseFinally: <T>(promise: PromiseLike<T>, onFinally?: (() => void) | null) => Promise<T> =
  methodPonyfill(feature);
