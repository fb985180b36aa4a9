import type { GlobalOr, IteratorOf } from './iteration';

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

type Part =
  'href' | 'protocol' | 'username' | 'password' | 'host' | 'hostname' | 'port' | 'pathname' | 'search' | 'hash';

export interface PlainURL extends Record<Part, string> {
  readonly origin: string;
  readonly searchParams: PlainSearchParams;
  toJSON(): string;
}

type InstanceOr<Name extends string, StandIn> =
  GlobalOr<Name, unknown> extends { prototype: infer Instance } ? Instance : StandIn;

/** These are the DOM's or Node's where the project has their types. */
export type URLOf = InstanceOr<'URL', PlainURL>;
export type SearchParamsOf = InstanceOr<'URLSearchParams', PlainSearchParams>;
