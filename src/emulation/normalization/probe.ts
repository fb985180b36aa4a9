import { defineFeature } from '../../install/feature';
import type { Callable } from '../../types/internal';

/** V8 built without ICU returns the string as it is. */
export function decomposes(normalize: Callable): boolean {
  return normalize.call('\xe9', 'NFD') === 'e\u0301';
}

/** Lets `detect()` ask without loading the tables. */
export const feature = defineFeature(() => String.prototype, 'normalize', Function.prototype, decomposes);
