import { attempt } from './attempt';
import { enumerableKeys, getOwnPropertyNames, keepFast } from './natives';
import type { AnyObject } from '../types/internal';

const MANY_NAMES = 'abcdefghijklmnopqrst';

/** Whether `list` keeps the order of an object with so many properties that V8 makes it a hash table. */
export function keepsKeyOrder(list: (object: object) => string[]): boolean {
  const sample: AnyObject = {};
  for (const name of MANY_NAMES.split('')) sample[name] = 0;
  return list(sample).join('') === MANY_NAMES;
}

const listsInOrder = attempt(keepsKeyOrder, getOwnPropertyNames);

/** V8 before 4.9 lists the names of a hash table in hash order, except in `Object.keys`. */
export function ownNamesInOrder(object: object): string[] {
  const names = getOwnPropertyNames(object);
  if (listsInOrder) return names;
  const keys = enumerableKeys(object);
  if (keys.length === names.length) return keys;
  keepFast(object);
  keepFast({});
  return getOwnPropertyNames(object);
}
