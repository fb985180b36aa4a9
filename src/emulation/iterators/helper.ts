import { createIteratorPrototype, type IteratorResult } from './prototypes';
import { ASSUME_ES2015, ASSUME_NAMED_GROUPS } from '../../host/assumptions';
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
  /** Returns the next value, or `DONE`. If it is asked to close, it closes what the helper reads from instead. */
  resume: (isClosing?: boolean) => unknown;
}

const KIND = 'Iterator Helper';

function resultOf(helper: unknown, isClosing: boolean): IteratorResult {
  const value = RequireInternalSlot<HelperSlots>(helper, KIND, isClosing ? 'return' : 'next').resume(isClosing);
  return value === DONE ? { value: undefined, done: true } : { value, done: false };
}

/** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.next */
function next(this: unknown): IteratorResult {
  return resultOf(this, false);
}

/** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%.return */
function finish(this: unknown): IteratorResult {
  return resultOf(this, true);
}

let ownNext: unknown;

const helperPrototype = once(() => {
  const prototype = createIteratorPrototype(KIND, next);
  defineMethod(prototype, 'return', finish);
  if (!ASSUME_NAMED_GROUPS) ownNext = prototype.next;
  return prototype;
});

/** An iterator that behaves as a generator does. `pull` returns the next value, or `DONE`. */
export function createHelper(pull: () => unknown, abandon: () => void): object {
  let hasStarted: boolean | undefined;
  let isRunning: boolean | undefined;
  let isFinished: boolean | undefined;

  function resume(isClosing?: boolean): unknown {
    if (isRunning) throw typeError(KIND, 'it is already running');
    if (isFinished) return DONE;
    isRunning = hasStarted = hasStarted || !isClosing;
    // An error finishes the helper too.
    isFinished = true;
    let value: unknown = DONE;
    try {
      if (isClosing) abandon();
      else value = pull();
    } finally {
      isRunning = false;
    }
    isFinished = value === DONE;
    return value;
  }

  return attachSlots<HelperSlots>({ kind: KIND, owner: createObject(helperPrototype()), resume }).owner;
}

/** Returns the next value, or `DONE`. The `value` of a skipped result is not read. */
export type Step = (isSkipped?: boolean) => unknown;

/** https://tc39.es/ecma262/#sec-getiteratordirect */
export function GetIteratorDirect(iterator: AnyObject, method: string): Step {
  const { next } = iterator;
  // Between two of esfill's helpers, the result object is not observable, so none is created. The engines of 2018 on
  // make one cheaply.
  const slots = !ASSUME_NAMED_GROUPS && next === ownNext && getSlots<HelperSlots>(iterator, KIND);
  if (slots) return () => slots.resume();
  return (isSkipped) => {
    const result = next.call(iterator);
    if (ASSUME_ES2015 || typeof result !== 'object' || !result) requireResult(result, method);
    return result.done ? DONE : isSkipped || result.value;
  };
}
