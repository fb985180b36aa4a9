// A ponyfill of a class has only the members that came with the class, and the later ones are ponyfills of their own. The
// project's `lib` may know more. Those are `never`, so that a call is an error, and an instance still passes for a native.
import type { MapOf, Ordered, SetOf, WeakMapOf, WeakSetOf } from './collections';
import type { Unchecked } from './internal';
import type { GlobalOr, IterableOf } from './iteration';
import type { Reject, Resolve } from './promises';
import type { PlainURL, URLOf } from './url';

export type Only<Lib, Kept> = Lib & { readonly [Key in Exclude<keyof Lib & string, Kept>]: never };

/** The statics of a constructor, without its signatures. */
export type Statics<Lib, Kept> = { [Key in keyof Lib]: Key extends symbol | 'prototype' | Kept ? Lib[Key] : never };

export type StaticsOf<Name extends string, Kept = never> = Statics<GlobalOr<Name, object>, Kept>;

export type KeyOfCollection = keyof Ordered<unknown, unknown> | 'add' | 'get' | 'set' | '@@iterator';

/** `Ordered` comes first, so that the iterators offer no helpers. */
export type BareMap<K, V> = Ordered<K, V> & Only<MapOf<K, V>, KeyOfCollection>;
export type BareSet<T> = Ordered<T, T> & Only<SetOf<T>, KeyOfCollection>;
export type BareWeakMap<K extends WeakKey, V> = Only<WeakMapOf<K, V>, KeyOfCollection>;
export type BareWeakSet<T extends WeakKey> = Only<WeakSetOf<T>, KeyOfCollection>;

export type MapClass = StaticsOf<'Map'> &
  (new <K = Unchecked, V = Unchecked>(entries?: IterableOf<readonly [K, V]> | null) => BareMap<K, V>);
export type SetClass = StaticsOf<'Set'> & (new <T = Unchecked>(values?: IterableOf<T> | null) => BareSet<T>);
export type WeakMapClass = StaticsOf<'WeakMap'> &
  (new <K extends WeakKey = WeakKey, V = Unchecked>(entries?: IterableOf<readonly [K, V]> | null) => BareWeakMap<K, V>);
export type WeakSetClass = StaticsOf<'WeakSet'> &
  (new <T extends WeakKey = WeakKey>(values?: IterableOf<T> | null) => BareWeakSet<T>);

export interface PromiseChain<T> {
  then<Fulfilled = T, Rejected = never>(
    onFulfilled?: ((value: T) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: Unchecked) => Rejected | PromiseLike<Rejected>) | null
  ): BarePromise<Fulfilled | Rejected>;
  catch<Rejected = never>(
    onRejected?: ((reason: Unchecked) => Rejected | PromiseLike<Rejected>) | null
  ): BarePromise<T | Rejected>;
}

export type BarePromise<T> = PromiseChain<T> & Only<Promise<T>, 'then' | 'catch'>;

export interface PromiseBasics {
  new <T>(executor: (resolve: Resolve<T>, reject: Reject) => void): BarePromise<T>;
  all<T extends readonly unknown[] | []>(values: T): BarePromise<{ -readonly [K in keyof T]: Awaited<T[K]> }>;
  all<T>(values: IterableOf<T | PromiseLike<T>>): BarePromise<Awaited<T>[]>;
  race<T extends readonly unknown[] | []>(values: T): BarePromise<Awaited<T[number]>>;
  race<T>(values: IterableOf<T | PromiseLike<T>>): BarePromise<Awaited<T>>;
  resolve(): BarePromise<void>;
  resolve<T>(value: T): BarePromise<Awaited<T>>;
  reject<T = never>(reason?: unknown): BarePromise<T>;
}

export type PromiseClass = PromiseBasics & StaticsOf<'Promise', keyof PromiseBasics>;

export type KeyOfView = keyof ArrayBufferView | 'toString' | 'valueOf';

export type BareTypedArray<Lib> = Only<Lib, KeyOfView | 'BYTES_PER_ELEMENT' | 'length' | 'set' | 'subarray'>;

export type TypedArrayClass<Lib extends new (length: number) => unknown> = Statics<Lib, 'BYTES_PER_ELEMENT'> & {
  new (): BareTypedArray<InstanceType<Lib>>;
  new (source: number | ArrayLike<number> | IterableOf<number> | ArrayBufferLike): BareTypedArray<InstanceType<Lib>>;
  new (buffer: ArrayBufferLike, byteOffset?: number, length?: number): BareTypedArray<InstanceType<Lib>>;
};

export type ArrayBufferClass = Statics<ArrayBufferConstructor, never> &
  (new (...byteLength: [] | [number]) => Only<ArrayBuffer, 'byteLength'>);

export type DataViewClass = Statics<DataViewConstructor, never> &
  (new (
    buffer: ArrayBufferLike,
    byteOffset?: number,
    byteLength?: number
  ) => Only<DataView, KeyOfView | `${'get' | 'set'}${`${'Int' | 'Uint'}${8 | 16 | 32}` | 'Float32' | 'Float64'}`>);

export type NumberClass = Only<
  NumberConstructor,
  'prototype' | 'NaN' | `${'MAX' | 'MIN'}_VALUE` | `${string}_INFINITY`
>;

export type BareRegExp = Only<RegExp, Exclude<keyof RegExp, 'compile'>>;

export type RegExpClass = {
  (pattern: RegExp | string, flags?: string): BareRegExp;
  new (pattern: RegExp | string, flags?: string): BareRegExp;
} & Statics<RegExpConstructor, Exclude<keyof RegExpConstructor, 'escape'>>;

export type URLClass = Only<
  GlobalOr<'URL', new (url: string | URLOf, base?: string | URLOf) => PlainURL>,
  'prototype' | 'createObjectURL' | 'revokeObjectURL'
>;

export interface PlainSymbolConstructor {
  (description?: string | number): symbol;
  for(key: string): symbol;
  keyFor(symbol: symbol): string | undefined;
  readonly iterator: '@@iterator';
}
