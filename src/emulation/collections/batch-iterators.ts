import { iterateOverValues } from './ordered';
import { beforeChange } from '../../install/trial';
import type { IterationKind } from '../iterators/array';
import { createIteratorPrototype } from '../iterators/prototypes';
import { createObject } from '../../host/natives';
import { ITERATOR } from '../../host/symbols';
import { defineMethods, defineValue } from '../../install/define';
import { attachSlots, RequireInternalSlot, type Slots } from '../../operations/slots';
import type { Callable, Constructor } from '../../types/internal';

interface BatchSlots extends Slots {
  collection: unknown;
  seen: unknown;
  /** The keys still to come in this batch, last first. */
  batch: unknown[];
  yields: IterationKind;
}

/**
 * Adds iterators to a native collection that has only `forEach`, as in IE 11. Each batch collects the keys not yet
 * visited.
 */
export function addIterators(Native: Constructor, name: string): void {
  const { prototype } = Native;
  const { forEach, has, get } = prototype;
  const remember = prototype.set || prototype.add;
  const kind = name + ' Iterator';

  const iteratorPrototype = createIteratorPrototype(kind, function next(this: unknown) {
    const slots = RequireInternalSlot<BatchSlots>(this, kind, 'next');
    const { collection, seen, batch, yields } = slots;
    const addIfUnseen = (_: unknown, key: unknown): unknown => has.call(seen, key) || batch.push(key);
    while (slots.collection) {
      if (!batch.length) {
        forEach.call(collection, addIfUnseen);
        if (!batch.reverse().length) break;
      }
      const key = batch.pop();
      if (!has.call(collection, key)) continue;
      remember.call(seen, key);
      const value = get ? get.call(collection, key) : key;
      return { value: yields === 'keys' ? key : yields === 'values' ? value : [key, value], done: false };
    }
    slots.collection = undefined;
    return { value: undefined, done: true };
  });

  const iteratorMethod = (yields: IterationKind): Callable =>
    function () {
      return attachSlots<BatchSlots>({
        kind,
        owner: createObject(iteratorPrototype),
        collection: this,
        seen: new Native(),
        batch: [],
        yields,
      }).owner;
    };
  for (const key of ['keys', 'values', 'entries', ITERATOR]) beforeChange(prototype, key);
  defineMethods(prototype, {
    keys: iteratorMethod('keys'),
    values: iteratorMethod('values'),
    entries: iteratorMethod('entries'),
  });
  if (get) defineValue(prototype, ITERATOR, prototype.entries);
  else iterateOverValues(prototype);
}
