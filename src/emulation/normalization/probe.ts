import { throws } from '../../host/attempt';
import { defineFeature } from '../../install/feature';
import type { Callable } from '../../types/internal';

/** V8 built without ICU returns the string unchanged, and V8 4 accepts null as a form. */
export function decomposes(normalize: Callable): boolean {
  return normalize.call('\xe9', 'NFD') === 'e\u0301' && throws(() => normalize.call('', null));
}

/** Lets `detect()` probe the feature without loading the tables. */
export const stringNormalizeFeature = defineFeature(
  () => String.prototype,
  'normalize',
  Function.prototype,
  decomposes
);
