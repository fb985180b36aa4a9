import { HostEnqueuePromiseJob } from '../../host/jobs';
import { afterPendingJobs, reportRejectionHandled, reportUnhandledRejection } from '../../host/rejections';
import { typeError } from '../../spec/errors';
import type { Capability } from '../../spec/promises';
import { attachSlots, type Slots } from '../../spec/slots';
import { IsObject } from '../../spec/testing';
import type { AnyObject, Callable, Unchecked } from '../../types/internal';

const PENDING = 0;
const FULFILLED = 1;
const REJECTED = 2;

export interface PromiseSlots extends Slots {
  state: number;
  /** The result; while pending, the reactions, if there are any. */
  value: Unchecked;
  isHandled: boolean;
  isReported?: boolean;
}

export interface Reaction {
  onFulfilled: unknown;
  onRejected: unknown;
  /** What `then` returned. One of esfill's own needs no resolving functions. */
  derived: PromiseSlots | Capability;
}

export function attachPromiseSlots(owner: object): PromiseSlots {
  return attachSlots({ kind: 'Promise', owner, state: PENDING, value: undefined, isHandled: false });
}

function settle(slots: PromiseSlots, state: number, value: unknown): void {
  const reactions: Reaction[] | undefined = slots.value;
  slots.state = state;
  slots.value = value;
  if (reactions) {
    for (const reaction of reactions) HostEnqueuePromiseJob(react, reaction, slots);
  } else if (state === REJECTED) {
    afterPendingJobs(() => {
      slots.isReported = !slots.isHandled;
      if (slots.isReported) reportUnhandledRejection(slots.owner, value);
    });
  }
}

/** https://tc39.es/ecma262/#sec-promise-resolve-functions */
export function resolvePromise(slots: PromiseSlots, resolution: unknown): void {
  if (IsObject(resolution)) resolveWithObject(slots, resolution);
  else settle(slots, FULFILLED, resolution);
}

function resolveWithObject(slots: PromiseSlots, resolution: AnyObject): void {
  let then: Unchecked;
  try {
    if (resolution === slots.owner) throw typeError('Promise', 'it cannot be resolved with itself');
    then = resolution.then;
  } catch (error) {
    return settle(slots, REJECTED, error);
  }
  if (typeof then === 'function') HostEnqueuePromiseJob(() => runResolver(slots, then, resolution));
  else settle(slots, FULFILLED, resolution);
}

/**
 * Passes a fresh pair of them to an executor, or to a thenable's `then`.
 * https://tc39.es/ecma262/#sec-createresolvingfunctions
 */
export function runResolver(slots: PromiseSlots, resolver: Callable, thisArg?: unknown): void {
  let isResolved = false;
  const rejectOnce = (reason: unknown): void => {
    if (isResolved) return;
    isResolved = true;
    settle(slots, REJECTED, reason);
  };
  try {
    resolver.call(
      thisArg,
      (resolution: unknown) => {
        if (isResolved) return;
        isResolved = true;
        resolvePromise(slots, resolution);
      },
      // Passed through a literal, since the function must have no name.
      (reason: unknown) => rejectOnce(reason)
    );
  } catch (error) {
    rejectOnce(error);
  }
}

/** https://tc39.es/ecma262/#sec-newpromisereactionjob */
function react(reaction: Reaction, source: PromiseSlots): void {
  let isRejected = source.state === REJECTED;
  let { value } = source;
  const handler = isRejected ? reaction.onRejected : reaction.onFulfilled;
  if (typeof handler === 'function') {
    try {
      value = handler(value);
      isRejected = false;
    } catch (error) {
      value = error;
      isRejected = true;
    }
  }
  const derived: Unchecked = reaction.derived;
  if (!derived.kind) (isRejected ? derived.reject : derived.resolve)(value);
  else if (isRejected) settle(derived, REJECTED, value);
  else resolvePromise(derived, value);
}

/** https://tc39.es/ecma262/#sec-performpromisethen */
export function PerformPromiseThen(slots: PromiseSlots, reaction: Reaction): void {
  if (slots.state !== PENDING) HostEnqueuePromiseJob(react, reaction, slots);
  else if (slots.value) slots.value[slots.value.length] = reaction;
  else slots.value = [reaction];

  if (slots.isReported && !slots.isHandled) afterPendingJobs(() => reportRejectionHandled(slots.owner, slots.value));
  slots.isHandled = true;
}
