import { createIteratorPrototype, type IteratorResult } from './prototypes';
import { isArray } from '../../host/natives';
import { once } from '../../host/once';
import { ITERATOR } from '../../host/symbols';
import { ToLength } from '../../operations/conversion';
import { allowPlainLoops } from '../../operations/iteration';
import { attachSlots, RequireInternalSlot, type Slots } from '../../operations/slots';
import type { AnyObject, Callable, Unchecked } from '../../types/internal';

export type IterationKind = 'keys' | 'values' | 'entries';

interface ArrayIteratorSlots extends Slots {
  list: AnyObject | undefined;
  index: number;
  yields: IterationKind;
}

const KIND = 'Array Iterator';

/** https://tc39.es/ecma262/#sec-%arrayiteratorprototype%.next */
function next(this: unknown): IteratorResult {
  const slots = RequireInternalSlot<ArrayIteratorSlots>(this, KIND, 'next');
  const { list, index, yields } = slots;
  const length = list && list.length;
  if (list && index + 1 <= (typeof length === 'number' ? length : ToLength(length))) {
    slots.index = index + 1;
    return { value: yields === 'values' ? list[index] : yields === 'keys' ? index : [index, list[index]], done: false };
  }
  slots.list = undefined;
  return { value: undefined, done: true };
}

/** Makes the iterators. On old V8 that takes half the time of `Object.create`, and compiled loops make many. */
function Blank(): void {}

const arrayIteratorPrototype = once(() => {
  Blank.prototype = createIteratorPrototype(KIND, next);
  return Blank.prototype;
});

/** https://tc39.es/ecma262/#sec-createarrayiterator */
export function CreateArrayIterator(list: AnyObject, yields: IterationKind): object {
  arrayIteratorPrototype();
  const owner = new (Blank as Unchecked)();
  attachSlots<ArrayIteratorSlots>({ kind: KIND, owner, list, index: 0, yields });
  return owner;
}

/** Lets esfill's own loops bypass the iterator, as long as the program has not changed it. */
export function skipWhileIntact(values: unknown): void {
  const shared = arrayIteratorPrototype();
  const originalNext = shared.next;
  allowPlainLoops(
    (list, method) => method === values && isArray(list) && shared.next === originalNext && !('return' in shared)
  );
}

/** Safari 8 has iterators without `next`. Rhino has them even without symbols, and then they are not iterable. */
export function makesIterator(method: Callable): boolean {
  return method.call([0])[ITERATOR]().next().done === false;
}
