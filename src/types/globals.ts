// What a record's `declares` can refer to, as `esfill`.
import type { Padded, YieldOf } from './iteration';

export type { Base64Options } from './arrays';
export type { IterableOf, Padded, ZipMode } from './iteration';
export type {
  PlainDOMException,
  PlainDOMExceptionConstructor,
  PlainSearchParams,
  PlainSearchParamsConstructor,
  PlainURL,
  PlainURLConstructor,
} from './url';

/** Chooses a type by whether the project has @types/node. */
export type OnNode<Then, Else> = typeof globalThis extends { Buffer: unknown } ? Then : Else;

/** Declares nothing if the DOM's types or Node's already describe the host. */
export type UnlessHosted<Members> = typeof globalThis extends { onmessage: unknown } ? object : OnNode<object, Members>;

export type Zipped<Sources, Options> = { -readonly [Key in keyof Sources]: Padded<YieldOf<Sources[Key]>, Options> };
