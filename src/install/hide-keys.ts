import { showSourceOf } from './disguise';
import { patchValue } from './patch';
import { attempt } from '../host/attempt';
import { globalObject } from '../host/global';
import { asBuiltIn } from './define';
import { withoutHiddenKeys } from '../operations/objects';
import { SLOTS } from '../operations/slots';
import type { AnyObject } from '../types/internal';

/** Wraps a function that lists keys, if it shows `hidden`. If the host has locked that function, the key just shows. */
export function filterKeys(owner: AnyObject | undefined, name: string, hidden: PropertyKey): void {
  const listKeys = owner && owner[name];
  const sample: AnyObject = {};
  sample[hidden] = 0;
  if (typeof listKeys !== 'function' || !listKeys(sample).length) return;
  const filtered = asBuiltIn((object: unknown) => withoutHiddenKeys(listKeys(object)), name, true);
  // This is not a bound function, because Vue checks the source of `Reflect.ownKeys`, and Duktape prints bound
  // functions differently from natives.
  attempt(() => patchValue(owner!, name, showSourceOf(listKeys, filtered)));
}

/** Hides esfill's internal properties from the functions that list non-enumerable keys. */
export function hideInternalKeys(): void {
  filterKeys(Object, 'getOwnPropertyNames', SLOTS);
  filterKeys(globalObject.Reflect, 'ownKeys', SLOTS);
}
