import { typeError } from '../../host/errors';
import { afterPendingJobs, HostEnqueuePromiseJob, type Job, jobOf } from '../../host/jobs';
import { reportRejectionHandled, reportUnhandledRejection } from '../../host/rejections';
import type { Capability } from '../../operations/promises';
import { attachSlots, type Slots } from '../../operations/slots';
import { IsObject } from '../../operations/testing';
import type { Callable, Unchecked } from '../../types/internal';

const PENDING = 0;
const FULFILLED = 1;
const REJECTED = 2;

export interface PromiseSlots extends Slots {
  state: number;
  /** The result once the promise has settled. While it is pending, its reactions, if there are any. */
  value: Unchecked;
  isHandled: boolean;
  isReported: boolean;
}

/** Records a call of `then`, and later serves as the job that runs its handler. */
interface Reaction extends Job {
  promiseSlots: PromiseSlots;
  onFulfilled: unknown;
  onRejected: unknown;
  /** The promise that `then` returned. If it is esfill's own, it needs no resolving functions. */
  derived: PromiseSlots | Capability;
}

export function attachPromiseSlots(owner: object): PromiseSlots {
  return attachSlots({ kind: 'Promise', owner, state: PENDING, value: undefined, isHandled: false, isReported: false });
}

function settle(slots: PromiseSlots, value: unknown, state: number): void {
  const reactions: Reaction[] | undefined = slots.value;
  slots.state = state;
  slots.value = value;
  if (reactions) {
    for (const reaction of reactions) HostEnqueuePromiseJob(reaction);
  } else if (state === REJECTED) {
    afterPendingJobs(() => {
      slots.isReported = !slots.isHandled;
      if (slots.isReported) reportUnhandledRejection(slots.owner, value);
    });
  }
}

/** https://tc39.es/ecma262/#sec-rejectpromise */
function RejectPromise(slots: PromiseSlots, reason: unknown): void {
  settle(slots, reason, REJECTED);
}

/** https://tc39.es/ecma262/#sec-createresolvingfunctions */
export function resolvePromise(slots: PromiseSlots, resolution: unknown): void {
  let then: Unchecked;
  try {
    if (resolution === slots.owner) throw typeError('Promise', 'it cannot be resolved with itself');
    then = IsObject(resolution) && resolution.then;
  } catch (error) {
    return RejectPromise(slots, error);
  }
  if (typeof then === 'function') HostEnqueuePromiseJob(jobOf(() => runResolver(slots, then, resolution)));
  else settle(slots, resolution, FULFILLED);
}

/**
 * Passes a fresh pair of resolving functions to an executor, or to a thenable's `then`.
 * https://tc39.es/ecma262/#sec-createresolvingfunctions
 */
export function runResolver(slots: PromiseSlots, resolver: Callable, thisArg?: unknown): void {
  let isResolved = false;
  const once = (action: typeof resolvePromise) => (value: unknown) => {
    if (isResolved) return;
    isResolved = true;
    action(slots, value);
  };
  const reject = once(RejectPromise);
  try {
    resolver.call(thisArg, once(resolvePromise), reject);
  } catch (error) {
    reject(error);
  }
}

/** https://tc39.es/ecma262/#sec-newpromisereactionjob */
function react(this: Reaction): void {
  let { value } = this.promiseSlots;
  let isRejected = this.promiseSlots.state === REJECTED;
  const handler = isRejected ? this.onRejected : this.onFulfilled;
  if (typeof handler === 'function') {
    try {
      value = handler(value);
      isRejected = false;
    } catch (error) {
      value = error;
      isRejected = true;
    }
  }
  const derived: Unchecked = this.derived;
  if (derived.owner) (isRejected ? RejectPromise : resolvePromise)(derived, value);
  else (isRejected ? derived.reject : derived.resolve)(value);
}

/** https://tc39.es/ecma262/#sec-performpromisethen */
export function PerformPromiseThen(
  slots: PromiseSlots,
  onFulfilled: unknown,
  onRejected: unknown,
  derived: Reaction['derived']
): void {
  const reaction = { perform: react, next: undefined, promiseSlots: slots, onFulfilled, onRejected, derived };
  if (slots.state !== PENDING) HostEnqueuePromiseJob(reaction);
  else if (slots.value) slots.value[slots.value.length] = reaction;
  else slots.value = [reaction];

  if (slots.isReported && !slots.isHandled) afterPendingJobs(() => reportRejectionHandled(slots.owner, slots.value));
  slots.isHandled = true;
}
