import { globalObject } from '../host/global';
import { asBuiltIn, defineMethod, defineValue } from './define';
import { withoutHiddenKeys } from '../operations/objects';
import { SLOTS } from '../operations/slots';
import type { AnyObject } from '../types/internal';

function filterKeys(owner: AnyObject | undefined, name: string): void {
  const listKeys = owner?.[name];
  const sample: AnyObject = {};
  sample[SLOTS] = 0;
  if (typeof listKeys !== 'function' || !listKeys(sample).length) return;
  const filtered = asBuiltIn((object: unknown) => withoutHiddenKeys(listKeys(object)), name, true);
  // Vue asks `Reflect.ownKeys` for its source, to learn whether there are symbols, and Duktape tells a bound function from a native.
  defineMethod(filtered, 'toString', () => listKeys.toString());
  defineValue(owner!, name, filtered);
}

/** Keeps esfill's own properties out of the functions that list even those that are not enumerable. */
export function hideInternalKeys(): void {
  filterKeys(Object, 'getOwnPropertyNames');
  filterKeys(globalObject.Reflect, 'ownKeys');
}
