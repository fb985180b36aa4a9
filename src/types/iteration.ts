// Public types name nothing beyond lib.es5, and pick up what the project's own `lib` declares.

/** The type of a global where the project's `lib` has it, or else a stand-in. */
export type GlobalOr<Name extends string, StandIn> =
  typeof globalThis extends Record<Name, infer Declared> ? Declared : StandIn;

/** The type of a well-known symbol where the project's `lib` has it. */
export type WellKnown<Name extends string, StandIn = symbol> =
  GlobalOr<'Symbol', unknown> extends Record<Name, infer Declared> ? Declared : StandIn;

type IteratorKey = WellKnown<'iterator', '@@iterator'>;

export type Step<T> = { done?: false; value: T } | { done: true; value: unknown };

type HasIterator<T> = { [Key in IteratorKey]: () => { next(): Step<T> } };

/** `Iterable<T>`. Under lib.es5, which does not know that lists are iterable, those too. */
export type IterableOf<T> = IteratorKey extends symbol ? HasIterator<T> : HasIterator<T> | ArrayLike<T>;

/** `IterableIterator<T>`. */
export type IteratorOf<T> = { next(): { done?: false; value: T } | { done: true; value: undefined } } & {
  [Key in IteratorKey]: () => IteratorOf<T>;
};

/** `AsyncIterable<T>`. */
export type AsyncIterableOf<T> = {
  [Key in WellKnown<'asyncIterator', '@@asyncIterator'>]: () => { next(): PromiseLike<Step<T>> };
};
