import type { GlobalOr, IterableOf, IteratorOf } from './iteration';

export interface PlainSearchParams {
  readonly size: number;
  append(name: string, value: string): void;
  delete(name: string, value?: string): void;
  get(name: string): string | null;
  getAll(name: string): string[];
  has(name: string, value?: string): boolean;
  set(name: string, value: string): void;
  sort(): void;
  forEach(callback: (value: string, name: string, params: this) => void, thisArg?: unknown): void;
  keys(): IteratorOf<string>;
  values(): IteratorOf<string>;
  entries(): IteratorOf<[string, string]>;
}

export type Part =
  'href' | 'protocol' | 'username' | 'password' | 'host' | 'hostname' | 'port' | 'pathname' | 'search' | 'hash';

export interface PlainURL extends Record<Part, string> {
  readonly origin: string;
  readonly searchParams: PlainSearchParams;
  toJSON(): string;
}

export interface PlainURLConstructor {
  prototype: PlainURL;
  new (url: string | PlainURL, base?: string | PlainURL): PlainURL;
  canParse(url: string | PlainURL, base?: string | PlainURL): boolean;
  parse(url: string | PlainURL, base?: string | PlainURL): PlainURL | null;
}

export interface PlainSearchParamsConstructor {
  prototype: PlainSearchParams;
  new (init?: string | PlainSearchParams | IterableOf<readonly string[]> | Record<string, string>): PlainSearchParams;
}

export interface PlainDOMException extends Error {
  readonly code: number;
}

export type PlainDOMExceptionConstructor = new (message?: string, name?: string) => PlainDOMException;

export type InstanceOr<Name extends string, StandIn> =
  GlobalOr<Name, unknown> extends { prototype: infer Instance } ? Instance : StandIn;

/** These are the DOM's or Node's where the project has their types. */
export type URLOf = InstanceOr<'URL', PlainURL>;
export type SearchParamsOf = InstanceOr<'URLSearchParams', PlainSearchParams>;

export type SearchParamsInit = string | IterableOf<readonly string[]> | Record<string, string>;
