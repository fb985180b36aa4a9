import { showSourceOf } from './disguise';
import { patchValue } from './patch';
import { globalObject } from '../host/global';
import { asBuiltIn } from './define';
import { withoutHiddenKeys } from '../operations/objects';
import { SLOTS } from '../operations/slots';
import type { AnyObject } from '../types/internal';

/** Wraps a function that lists keys, if it shows `hidden`. */
export function filterKeys(owner: AnyObject | undefined, name: string, hidden: PropertyKey): void {
  const listKeys = owner?.[name];
  const sample: AnyObject = {};
  sample[hidden] = 0;
  if (typeof listKeys !== 'function' || !listKeys(sample).length) return;
  const filtered = asBuiltIn((object: unknown) => withoutHiddenKeys(listKeys(object)), name, true);
  // Not bound: Vue asks `Reflect.ownKeys` for its source, and Duktape tells a bound function from a native.
  patchValue(owner!, name, showSourceOf(listKeys, filtered));
}

/** Keeps esfill's own properties out of the functions that list even those that are not enumerable. */
export function hideInternalKeys(): void {
  filterKeys(Object, 'getOwnPropertyNames', SLOTS);
  filterKeys(globalObject.Reflect, 'ownKeys', SLOTS);
}
