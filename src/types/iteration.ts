// Public types name nothing beyond lib.es5, and pick up what the project's own `lib` declares.

declare global {
  // These are empty, so that the names resolve under lib.es5. They merge with the declarations of any later lib.
  /* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars */
  interface Iterator<T> {}
  interface Iterable<T> {}
  interface IterableIterator<T> {}
  interface AsyncIterable<T> {}
  /* eslint-enable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars */
}

/** The type of a global where the project's `lib` has it, or else a stand-in. */
export type GlobalOr<Name extends string, StandIn> =
  typeof globalThis extends Record<Name, infer Declared> ? Declared : StandIn;

/** The type of a well-known symbol where the project's `lib` has it. */
export type WellKnown<Name extends string, StandIn = symbol> =
  GlobalOr<'Symbol', unknown> extends Record<Name, infer Declared> ? Declared : StandIn;

export type LibHas<Name extends string> = WellKnown<Name, false> extends symbol ? true : false;

export interface Yielded<T> {
  done?: false;
  value: T;
}

export interface Finished {
  done: true;
  value: undefined;
}

export interface PlainIterator<T> {
  next(): Yielded<T> | Finished;
}

export interface PlainIterable<T> {
  '@@iterator'(): PlainIterator<T>;
}

/** `Iterator<T>`. */
export type StepperOf<T> = LibHas<'iterator'> extends true ? Iterator<T> : PlainIterator<T>;

/** `Iterable<T>`. It names lists too, because for ES5 the compiler does not know that they are iterable. */
export type IterableOf<T> =
  LibHas<'iterator'> extends true ? Iterable<T> | readonly T[] : PlainIterable<T> | ArrayLike<T>;

/** `IterableIterator<T>`. */
export type IteratorOf<T> = LibHas<'iterator'> extends true ? IterableIterator<T> : PlainIterator<T> & PlainIterable<T>;

/** `AsyncIterable<T>`. */
export type AsyncIterableOf<T> = LibHas<'asyncIterator'> extends true ? AsyncIterable<T> : never;

/** What the ponyfills of Iterator's methods take: any object with `next`. */
export interface Steps<T> {
  next(): { done?: false; value: T } | { done: true; value?: unknown };
}

export type StepVisitor<T, Result> = (value: T, index: number) => Result;

/** The values of an iterable or an iterator. */
export type YieldOf<Source> = Source extends IterableOf<infer T> ? T : Source extends Steps<infer T> ? T : never;

export interface ZipMode<Padding> {
  mode?: 'shortest' | 'longest' | 'strict';
  padding?: Padding;
}

/** A zipped value, which with `longest` may be the padding. */
export type Padded<T, Options> = Options extends { mode: 'longest' }
  ? | T
    | (Options extends { padding: infer Padding }
        ? (Padding extends readonly (infer Item)[] ? Item : Padding[keyof Padding]) | undefined
        : undefined)
  : T;

export type AsyncSource<T> = AsyncIterableOf<T> | IterableOf<T | PromiseLike<T>> | ArrayLike<T | PromiseLike<T>>;
