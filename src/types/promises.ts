import type { Unchecked } from './internal';
import type { IterableOf } from './iteration';

export type Settled<T> = { status: 'fulfilled'; value: T } | { status: 'rejected'; reason: Unchecked };

export type Resolve<T> = (value: T | PromiseLike<T>) => void;

export type Reject = (reason?: unknown) => void;

export interface All {
  <T extends readonly unknown[] | []>(values: T): Promise<{ -readonly [K in keyof T]: Awaited<T[K]> }>;
  <T>(values: IterableOf<T | PromiseLike<T>>): Promise<Awaited<T>[]>;
}

export interface First {
  <T extends readonly unknown[] | []>(values: T): Promise<Awaited<T[number]>>;
  <T>(values: IterableOf<T | PromiseLike<T>>): Promise<Awaited<T>>;
}

export interface PromiseOf {
  (): Promise<void>;
  <T>(value: T): Promise<Awaited<T>>;
}
