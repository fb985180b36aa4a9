import { all, catchRejection, race, reject } from '../../emulation/promise/methods';
import {
  attachPromiseSlots,
  PerformPromiseThen,
  type PromiseSlots,
  resolvePromise,
  runResolver,
} from '../../emulation/promise/state';
import { RELY_ON_PROMISE } from '../../host/assumptions';
import { globalObject } from '../../host/global';
import { prepareJobs, runPendingJobs } from '../../host/jobs';
import { defineClass, defineMethods, defineSpecies } from '../../install/define';
import { constructorFeature, constructorPonyfill } from '../../install/feature';
import { installConstructor } from '../../install/install';
import { SpeciesConstructor } from '../../operations/objects';
import { NewPromiseCapability, PromiseResolve } from '../../operations/promises';
import { getSlots, RequireInternalSlot, requireNew } from '../../operations/slots';
import { requireCallable, requireObject } from '../../operations/testing';
import type { PromiseClass } from '../../types/classes';
import type { About, AnyObject, Constructor, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['object/to-string'],
  names: ['Promise'],
  syntax: ['async-to-generator', 'async-generator-functions', 'dynamic-import'],
  coreJs: ['es.promise'],
};

/** https://tc39.es/ecma262/#sec-promise-executor */
function Promise(this: object, executor: unknown): void {
  requireNew(this, Promise, 'Promise');
  const resolver = requireCallable(executor, 'Promise', 'the executor');
  runResolver(attachPromiseSlots(this), resolver);
}

/** Makes instances without the constructor's checks, and faster than `Object.create` does on old V8. */
function Blank(): void {}

/** A promise that esfill settles itself, and so needs no resolving functions. */
function createPending(): PromiseSlots {
  return attachPromiseSlots(new (Blank as Unchecked)());
}

/** https://tc39.es/ecma262/#sec-promise.prototype.then */
function then(this: AnyObject, onFulfilled: unknown, onRejected: unknown): unknown {
  const method = 'Promise.prototype.then';
  const slots = RequireInternalSlot<PromiseSlots>(this, 'Promise', 'then');
  const species = SpeciesConstructor(this, Promise, method);
  const derived: Unchecked = species === Promise ? createPending() : NewPromiseCapability(species, method);
  PerformPromiseThen(slots, onFulfilled, onRejected, derived);
  return derived.owner || derived.promise;
}

/** https://tc39.es/ecma262/#sec-promise.resolve */
function resolve(this: unknown, value: unknown): unknown {
  const isPromise = !!getSlots(value, 'Promise');
  if (this !== Promise || isPromise)
    return PromiseResolve(requireObject(this, 'Promise.resolve', 'the receiver'), value, isPromise, 'Promise.resolve');
  const slots = createPending();
  resolvePromise(slots, value);
  return slots.owner;
}

function createConstructor(): unknown {
  prepareJobs();
  Blank.prototype = defineClass(Promise, 'Promise', { then, catch: catchRejection });
  defineMethods(Promise, { all, race, reject, resolve, runJobs: runPendingJobs });
  defineSpecies(Promise);
  return Promise;
}

/** Any Promise that runs its executor is kept, whether it comes from the engine or from a library. */
function isWorkingPromise(Found: Constructor): boolean {
  let resolver;
  const promise = new Found((resolveFunction: unknown) => (resolver = resolveFunction));
  return typeof resolver === 'function' && typeof promise.then === 'function';
}

export const feature = constructorFeature(() => globalObject, 'Promise', createConstructor, isWorkingPromise);

export const install = installConstructor;

/**
 * A value that arrives later.
 * @example new Promise((resolve) => resolve(7)); // resolves to 7
 */
const PromisePonyfill: PromiseClass = RELY_ON_PROMISE ? globalObject.Promise : constructorPonyfill(feature);
type PromisePonyfill<T> = globalThis.Promise<T>;

export { PromisePonyfill as Promise };

/**
 * Runs the pending jobs of esfill's own Promise, for a host with no timers. With any other Promise it does nothing.
 * @example const job = Promise.resolve(1).then((n) => n + 1); runJobs(); job; // resolves to 2
 */
export function runJobs(): void {
  (PromisePonyfill as AnyObject).runJobs?.();
}
