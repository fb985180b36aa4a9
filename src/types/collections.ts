import type { IteratorOf, StepperOf } from './iteration';

declare global {
  // These are empty, so that the names resolve under lib.es5. They merge with the declarations of any later lib.
  /* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars */
  interface Map<K, V> {}
  interface Set<T> {}
  interface WeakMap<K, V> {}
  interface WeakSet<T> {}
  /* eslint-enable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars */
}

export type Declared<Lib, StandIn> = typeof globalThis extends { Map: unknown } ? Lib : StandIn;

export interface Keyed<K> {
  has(key: K): boolean;
  delete(key: K): boolean;
}

export interface Ordered<K, V> extends Keyed<K> {
  readonly size: number;
  clear(): void;
  forEach(callback: (value: V, key: K, collection: this) => void, thisArg?: unknown): void;
  keys(): IteratorOf<K>;
  values(): IteratorOf<V>;
  entries(): IteratorOf<[K, V]>;
}

export interface PlainWeakMap<K, V> extends Keyed<K> {
  get(key: K): V | undefined;
  set(key: K, value: V): this;
}

export interface PlainWeakSet<T> extends Keyed<T> {
  add(value: T): this;
}

export interface PlainMap<K, V> extends Ordered<K, V>, PlainWeakMap<K, V> {
  '@@iterator'(): IteratorOf<[K, V]>;
}

export interface PlainSet<T> extends Ordered<T, T>, PlainWeakSet<T> {
  '@@iterator'(): IteratorOf<T>;
}

export type MapOf<K, V> = Declared<Map<K, V>, PlainMap<K, V>>;
export type SetOf<T> = Declared<Set<T>, PlainSet<T>>;
export type WeakMapOf<K extends WeakKey, V> = Declared<WeakMap<K, V>, PlainWeakMap<K, V>>;
export type WeakSetOf<T extends WeakKey> = Declared<WeakSet<T>, PlainWeakSet<T>>;

/** What the set operations read from their argument. */
export interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): StepperOf<T>;
}

/** A set that is only read, such as a `ReadonlySet`. */
export type ReadableSet<T> = SetLike<T> & { forEach(callback: (value: T) => void): void };
