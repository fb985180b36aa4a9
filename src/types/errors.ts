import type { IterableOf } from './iteration';

export interface ErrorWithCause {
  new (message?: string, options?: { cause?: unknown }): Error & { cause?: unknown };
  (message?: string, options?: { cause?: unknown }): Error & { cause?: unknown };
}

export interface PlainAggregateErrorConstructor {
  new (errors: IterableOf<unknown>, message?: string, options?: { cause?: unknown }): Error & { errors: unknown[] };
}

export interface PlainSuppressedErrorConstructor {
  new (error: unknown, suppressed: unknown, message?: string): Error & { error: unknown; suppressed: unknown };
}
