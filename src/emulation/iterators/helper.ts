import { createIteratorPrototype, type IteratorResult } from './prototypes';
import { typeError } from '../../host/errors';
import { createObject } from '../../host/natives';
import { once } from '../../host/once';
import { defineMethod } from '../../install/define';
import { requireResult } from '../../operations/iteration';
import { attachSlots, getSlots, RequireInternalSlot, type Slots } from '../../operations/slots';
import type { AnyObject } from '../../types/internal';

/** The value that a step returns when the iterator is exhausted. */
export const DONE = {};

interface HelperSlots extends Slots {
  /** Returns the next value, or `DONE`. */
  pull: () => unknown;
  /** Closes what the helper reads from. */
  abandon: () => void;
  hasStarted: boolean;
  isRunning: boolean;
  isFinished: boolean;
}

const KIND = 'Iterator Helper';

function requireIdle(slots: HelperSlots): void {
  if (slots.isRunning) throw typeError(KIND, 'it is already running');
}

function pullOrFinish(slots: HelperSlots): unknown {
  try {
    return slots.pull();
  } catch (error) {
    slots.isRunning = false;
    throw error;
  }
}

function resume(slots: HelperSlots): unknown {
  if (slots.isFinished) {
    requireIdle(slots);
    return DONE;
  }
  // The helper is marked as finished during the step, because an error finishes it too.
  slots.hasStarted = slots.isRunning = slots.isFinished = true;
  const value = pullOrFinish(slots);
  slots.isRunning = false;
  slots.isFinished = value === DONE;
  return value;
}

/** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.next */
function next(this: unknown): IteratorResult {
  const value = resume(RequireInternalSlot(this, KIND, 'next'));
  return value === DONE ? { value: undefined, done: true } : { value, done: false };
}

/** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.return */
function finish(this: unknown): IteratorResult {
  const slots = RequireInternalSlot<HelperSlots>(this, KIND, 'return');
  requireIdle(slots);
  if (!slots.isFinished) {
    slots.isFinished = true;
    slots.isRunning = slots.hasStarted;
    try {
      slots.abandon();
    } finally {
      slots.isRunning = false;
    }
  }
  return { value: undefined, done: true };
}

let ownNext: unknown;

const helperPrototype = once(() => {
  const prototype = createIteratorPrototype(KIND, next);
  defineMethod(prototype, 'return', finish);
  ownNext = prototype.next;
  return prototype;
});

/** An iterator that behaves as a generator does. */
export function createHelper(pull: () => unknown, abandon: () => void): object {
  const owner = createObject(helperPrototype());
  attachSlots<HelperSlots>({
    kind: KIND,
    owner,
    pull,
    abandon,
    hasStarted: false,
    isRunning: false,
    isFinished: false,
  });
  return owner;
}

/** Returns the next value, or `DONE`. The `value` of a skipped result is not read. */
export type Step = (isSkipped?: boolean) => unknown;

/** https://tc39.es/ecma262/#sec-getiteratordirect */
export function GetIteratorDirect(iterator: AnyObject, method: string): Step {
  const { next } = iterator;
  // Between two of esfill's helpers, the result object is not observable, so none is created.
  const slots = next === ownNext && getSlots<HelperSlots>(iterator, KIND);
  if (slots) return () => resume(slots);
  return (isSkipped) => {
    const result = next.call(iterator);
    if (typeof result !== 'object' || !result) requireResult(result, method);
    return result.done ? DONE : isSkipped || result.value;
  };
}
