export type OneLess = [-1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20];

/** The elements of `List` once `Depth` levels of nesting are gone. */
export type Flattened<List, Depth extends number> = {
  done: List;
  deeper: List extends readonly (infer Inner)[] ? Flattened<Inner, OneLess[Depth]> : List;
}[Depth extends -1 ? 'done' : 'deeper'];

export type Visitor<T, List, Result> = (value: T, index: number, list: List) => Result;

// A function of a list has the type parameters `T` and `List`. Only `List` is inferred, so that the list alone decides what
// an element is, as a receiver does, and it may be a union of lists. `T` is for a caller who names the element's type.

export type ListVisitor<List extends ArrayLike<unknown>, Result> = Visitor<List[number], List[number][], Result>;

/** Refuses a read-only array. */
export type Writable<List> = List & (List extends readonly unknown[] ? unknown[] : unknown);

/** Keeps an argument from widening `T`, as `NoInfer` does from TypeScript 5.4 on. */
export type Given<T> = [T][T extends unknown ? 0 : never];

export interface Find {
  <T, Found extends T>(
    list: ArrayLike<T>,
    predicate: (value: T, index: number, list: T[]) => value is Found,
    thisArg?: unknown
  ): Found | undefined;
  <T, List extends ArrayLike<T> = ArrayLike<T>>(
    list: List,
    predicate: ListVisitor<List, unknown>,
    thisArg?: unknown
  ): List[number] | undefined;
}

export type FindIndex = <T, List extends ArrayLike<T> = ArrayLike<T>>(
  list: List,
  predicate: ListVisitor<List, unknown>,
  thisArg?: unknown
) => number;

/** Any typed array, the BigInt ones too. */
export interface TypedList {
  readonly BYTES_PER_ELEMENT: number;
  readonly length: number;
  [index: number]: number | bigint;
}

export type ElementOf<List extends TypedList> = List[number];

/** A typed array's method that calls back for each element. */
export type TypedVisit<Result, Answer = unknown> = <List extends TypedList>(
  list: List,
  callback: Visitor<ElementOf<List>, List, Answer>,
  thisArg?: unknown
) => Result;

export type TypedFind<Answer = unknown> = <List extends TypedList>(
  list: List,
  predicate: Visitor<ElementOf<List>, List, Answer>,
  thisArg?: unknown
) => ElementOf<List> | undefined;

export type TypedSearch<Result> = <List extends TypedList>(
  list: List,
  element: ElementOf<List>,
  fromIndex?: number
) => Result;

export type TypedRange = <List extends TypedList>(list: List, start?: number, end?: number) => List;

export type TypedSort = <List extends TypedList>(
  list: List,
  compare?: (a: ElementOf<List>, b: ElementOf<List>) => number
) => List;

export type Reducer<List extends TypedList, Sum> = (sum: Sum, value: ElementOf<List>, index: number, list: List) => Sum;

export interface TypedReduce {
  <List extends TypedList>(list: List, reducer: Reducer<List, ElementOf<List>>): ElementOf<List>;
  <List extends TypedList, Sum>(list: List, reducer: Reducer<List, Sum>, initial: Sum): Sum;
}

export interface Reduce {
  <T, List extends ArrayLike<T> = ArrayLike<T>>(
    list: List,
    reducer: (sum: List[number], value: List[number], index: number, list: List[number][]) => List[number]
  ): List[number];
  <T, List extends ArrayLike<T> = ArrayLike<T>>(
    list: List,
    reducer: (sum: List[number], value: List[number], index: number, list: List[number][]) => List[number],
    initial: List[number]
  ): List[number];
  <T, Sum, List extends ArrayLike<T> = ArrayLike<T>>(
    list: List,
    reducer: (sum: Sum, value: List[number], index: number, list: List[number][]) => Sum,
    initial: Sum
  ): Sum;
}

export interface Base64Options {
  alphabet?: 'base64' | 'base64url';
  lastChunkHandling?: 'loose' | 'strict' | 'stop-before-partial';
}
