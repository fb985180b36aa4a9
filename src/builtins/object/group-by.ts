import { createObject } from '../../host/natives';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToPropertyKey } from '../../operations/conversion';
import { GroupBy } from '../../operations/iteration';
import { CreateDataPropertyOrThrow, HasOwnProperty } from '../../operations/objects';
import type { About } from '../../types/internal';
import type { IterableOf } from '../../types/iteration';

export const about: About = { edition: 2024, names: ['Object.groupBy'], coreJs: ['es.object.group-by'] };

/** https://tc39.es/ecma262/#sec-object.groupby */
function groupBy(items: unknown, callback: unknown): object {
  const groups = createObject(null);
  GroupBy(items, callback, 'Object.groupBy', (rawKey, item) => {
    const key = ToPropertyKey(rawKey);
    if (HasOwnProperty(groups, key)) groups[key].push(item);
    else CreateDataPropertyOrThrow(groups, key, [item]);
  });
  return groups;
}

// Safari 17.4 refuses a string.
export const feature = defineFeature(
  () => Object,
  'groupBy',
  groupBy,
  (native) => native('a', String).a
);

/**
 * Sorts items into the properties of an object.
 * @example objectGroupBy([1, 2, 3], (n) => (n % 2 ? 'odd' : 'even')).odd; // [1, 3]
 */
export const objectGroupBy: <Key extends PropertyKey, T>(
  items: IterableOf<T>,
  keyOf: (item: T, index: number) => Key
) => Partial<Record<Key, T[]>> = ponyfill(feature);
