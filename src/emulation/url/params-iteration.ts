import type { Pair } from './form';
import { createObject } from '../../host/natives';
import { ITERATOR } from '../../host/symbols';
import { patchValue } from '../../install/patch';
import { defineOperations } from '../../install/web';
import { attachSlots, RequireInternalSlot, type Slots } from '../../operations/slots';
import { requireCallable } from '../../operations/testing';
import type { AnyObject, Callable } from '../../types/internal';
import type { IterationKind } from '../iterators/array';
import { createIteratorPrototype, type IteratorResult } from '../iterators/prototypes';

interface ParamsIteratorSlots extends Slots {
  params: unknown;
  index: number;
  yields: IterationKind;
}

const KIND = 'URLSearchParams Iterator';

/** Defines `forEach` and the iterators of URLSearchParams. Each step calls `pairAt` again, so it sees later changes. */
export function defineIteration(
  prototype: AnyObject,
  pairAt: (params: unknown, index: number) => Pair | undefined
): void {
  const iterators = createIteratorPrototype(KIND, function next(this: unknown): IteratorResult {
    const slots = RequireInternalSlot<ParamsIteratorSlots>(this, KIND, 'next');
    const pair = pairAt(slots.params, slots.index);
    if (!pair) return { value: undefined, done: true };
    slots.index++;
    return { value: slots.yields === 'entries' ? pair.slice() : pair[slots.yields === 'keys' ? 0 : 1], done: false };
  });
  const iteratorMethod = (yields: IterationKind): Callable =>
    function () {
      // This throws on any other receiver.
      pairAt(this, 0);
      const owner = createObject(iterators);
      return attachSlots<ParamsIteratorSlots>({ kind: KIND, owner, params: this, index: 0, yields }).owner;
    };
  defineOperations(prototype, {
    forEach(callback) {
      requireCallable(callback, 'URLSearchParams.prototype.forEach', 'the callback');
      for (let index = 0, pair; (pair = pairAt(this, index)); index++)
        callback.call(arguments[1], pair[1], pair[0], this);
    },
    keys: iteratorMethod('keys'),
    values: iteratorMethod('values'),
    entries: iteratorMethod('entries'),
  });
  patchValue(prototype, ITERATOR, prototype.entries);
}
