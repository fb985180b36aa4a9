import { attempt } from './attempt';
import { getPrototypeOf } from './natives';

// Checks whether each `RELY_ON_` fact of assumptions.ts is true of this engine. Only cut builds use this.

export const HAS_ITERATORS = attempt(() => [][Symbol.iterator]().next);

export const HAS_ITERATOR_PROTOTYPE = attempt(
  () => getPrototypeOf(getPrototypeOf([][Symbol.iterator]()))[Symbol.iterator]
);

export const HAS_SET_PROTOTYPE = Object.setPrototypeOf;

export const HAS_STICKY = attempt(() => new RegExp('', 'y').sticky);

export const HAS_COLLECTIONS = attempt(() => new Set([WeakSet]).size);

export const HAS_PROMISE = attempt(() => Promise);

export const HAS_TYPED_PARENT = attempt(() => getPrototypeOf(Int8Array.prototype).constructor.from);

export const HAS_TYPED_GETTERS = attempt(() => !Reflect.get(Int8Array.prototype, Symbol.toStringTag, []));

export const HAS_ES2021 = attempt(() => AggregateError.prototype && ''.replaceAll);
