import { RELY_ON_COLLECTIONS } from '../../host/assumptions';
import { throws } from '../../host/attempt';
import { rangeError, typeError } from '../../host/errors';
import { getOwnPropertyDescriptor } from '../../host/natives';
import { ToIntegerOrInfinity, ToNumber } from '../../operations/conversion';
import { IteratorClose, visitIterator } from '../../operations/iteration';
import { requireCallable, requireObject } from '../../operations/testing';
import type { AnyObject, Callable, Constructor } from '../../types/internal';

export interface SetRecord {
  size: number;
  has(value: unknown): boolean;
  /**
   * Visits the keys until `visit` returns `true`, and returns whether it stopped early. `prepare` runs once the
   * iterator is open.
   */
  some(visit: (value: unknown) => unknown, prepare?: () => void): boolean;
}

/** The receiver of a set operation, read through the methods of whichever Set it belongs to. */
export interface OwnSet {
  size(): number;
  has(value: unknown): boolean;
  /** Visits the live elements until `visit` returns `true`, and returns whether it stopped early. */
  some(visit: (value: unknown) => unknown): boolean;
  empty(): SetBuilder;
  copy(): SetBuilder;
}

export interface SetBuilder {
  set: unknown;
  add(value: unknown): void;
  remove(value: unknown): void;
}

/** Stops once `visit` returns `true`, and leaves the iterator open. Returns whether it stopped early. */
function visitUntil(iterator: AnyObject, next: Callable, method: string, visit: (value: unknown) => unknown): boolean {
  let isStopped = false;
  const nextUnlessStopped = (): unknown => (isStopped ? { done: true } : next.call(iterator));
  visitIterator(iterator, nextUnlessStopped, method, (value) => (isStopped = visit(value) === true));
  return isStopped;
}

/** https://tc39.es/ecma262/#sec-getsetrecord */
export function GetSetRecord(value: unknown, method: string): SetRecord {
  const object = requireObject(value, method, 'the argument');
  const rawSize = ToNumber(object.size);
  if (rawSize !== rawSize) throw typeError(method, 'the size is not a number');
  const size = ToIntegerOrInfinity(rawSize);
  if (size < 0) throw rangeError(method, 'the size is negative');
  const has = requireCallable(object.has, method, 'has');
  const keys = requireCallable(object.keys, method, 'keys');
  return {
    size,
    has: (element) => !!has.call(object, element),
    some(visit, prepare) {
      const iterator = requireObject(keys.call(object), method, 'the result of keys');
      const { next } = iterator;
      prepare?.();
      const stopped = visitUntil(iterator, requireCallable(next, method, 'next'), method, visit);
      if (stopped) IteratorClose(iterator, method);
      return stopped;
    },
  };
}

/** Captures the methods of a Set once, because the operations must not call methods that a program has replaced. */
export function setReader(Set: Constructor): (receiver: unknown, method: string) => OwnSet {
  const { add, has, values, forEach, delete: remove } = Set.prototype;
  const getSize = getOwnPropertyDescriptor(Set.prototype, 'size')?.get;
  const { next } = values.call(new Set());

  function empty(): SetBuilder {
    const set = new Set();
    return { set, add: (value) => void add.call(set, value), remove: (value) => void remove.call(set, value) };
  }

  return (receiver, method) => {
    if (throws(() => has.call(receiver))) throw typeError(method, 'the receiver is not a Set');
    return {
      size: () => (RELY_ON_COLLECTIONS || getSize ? getSize!.call(receiver) : (receiver as AnyObject).size),
      has: (value) => has.call(receiver, value),
      some: (visit) => visitUntil(values.call(receiver), next, method, visit),
      empty,
      copy() {
        const builder = empty();
        forEach.call(receiver, builder.add);
        return builder;
      },
    };
  };
}

/** V8 before 13.0 truncates a size to 32 bits, and implementations of older drafts accept only real sets. */
export function readsSetLikes(operation: Callable): boolean {
  // The outcome shows in which of the two sets is iterated.
  const outcomeFor = (size: number): string => {
    let reads = '';
    const keys = (): object => {
      reads += 'keys';
      return { next: () => ({ done: true }) };
    };
    operation.call(new Set([0]), { size, has: () => (reads += 'has'), keys });
    return reads;
  };
  return [4294967296, Infinity].every((size) => outcomeFor(size) === outcomeFor(2)) && throws(() => outcomeFor(-1));
}
