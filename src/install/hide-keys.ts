import { globalObject } from '../host/global';
import { defineMethod } from './define';
import { withoutHiddenKeys } from '../spec/objects';
import { SLOTS } from '../spec/slots';
import type { AnyObject } from '../types/internal';

function filterKeys(owner: AnyObject | undefined, name: string): void {
  const listKeys = owner && owner[name];
  const sample: AnyObject = {};
  sample[SLOTS] = 0;
  if (listKeys && listKeys(sample).length)
    defineMethod(owner, name, (object: unknown) => withoutHiddenKeys(listKeys(object)), true);
}

/** Keeps esfill's own properties out of the functions that list even those that are not enumerable. */
export function hideInternalKeys(): void {
  filterKeys(Object, 'getOwnPropertyNames');
  filterKeys(globalObject.Reflect, 'ownKeys');
}
