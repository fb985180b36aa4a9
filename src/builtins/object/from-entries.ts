import { defineFeature, ponyfill } from '../../install/feature';
import { probeIterable } from '../../install/probes';
import { ToPropertyKey } from '../../operations/conversion';
import { AddEntriesFromIterable } from '../../operations/iteration';
import { CreateDataPropertyOrThrow } from '../../operations/objects';
import type { About, Unchecked } from '../../types/internal';
import type { IterableOf } from '../../types/iteration';

export const about: About = { edition: 2019, names: ['Object.fromEntries'], coreJs: ['es.object.from-entries'] };

function addProperty(this: object, key: unknown, value: unknown): void {
  CreateDataPropertyOrThrow(this, ToPropertyKey(key), value);
}

/** https://tc39.es/ecma262/#sec-object.fromentries */
function fromEntries(entries: unknown): object {
  const result = {};
  AddEntriesFromIterable(result, entries, addProperty, 'Object.fromEntries');
  return result;
}

// Libraries built on reduce accept only arrays.
export const feature = defineFeature(
  () => Object,
  'fromEntries',
  fromEntries,
  (native) => native(probeIterable(['key', true])).key
);

/**
 * Makes an object of key and value pairs.
 * @example objectFromEntries([['a', 1]]); // { a: 1 }
 */
export const objectFromEntries: {
  <T = Unchecked>(entries: IterableOf<readonly [PropertyKey, T]>): Record<string, T>;
  (entries: IterableOf<readonly unknown[]>): Unchecked;
} = ponyfill(feature);
