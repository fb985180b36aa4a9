import { feature as mapFeature } from './constructor';
import { RELY_ON_COLLECTIONS } from '../../host/assumptions';
import { globalObject } from '../../host/global';
import { constructorPonyfill, defineFeature, ponyfill } from '../../install/feature';
import { GroupBy } from '../../operations/iteration';
import type { MapOf } from '../../types/collections';
import type { About, AnyObject, Constructor } from '../../types/internal';
import type { IterableOf } from '../../types/iteration';

export const about: About = {
  edition: 2024,
  needs: ['map/constructor'],
  names: ['Map.groupBy'],
  coreJs: ['es.map.group-by'],
};

const Groups: Constructor = RELY_ON_COLLECTIONS ? globalObject.Map : constructorPonyfill(mapFeature);
const { get, set } = Groups ? Groups.prototype : ({} as AnyObject);

/** https://tc39.es/ecma262/#sec-map.groupby */
function groupBy(items: unknown, callback: unknown): unknown {
  const groups = new Groups();
  GroupBy(items, callback, 'Map.groupBy', (key, item) => {
    const group = get.call(groups, key);
    if (group) group.push(item);
    else set.call(groups, key, [item]);
  });
  return groups;
}

// Safari 17.4 refuses a string.
export const feature = defineFeature(
  () => Map,
  'groupBy',
  groupBy,
  (native) => native('a', String).size
);

/**
 * Sorts items into the entries of a map.
 * @example mapGroupBy([1, 2, 3], (n) => n % 2).get(1); // [1, 3]
 */
export const mapGroupBy: <K, T>(items: IterableOf<T>, keyOf: (item: T, index: number) => K) => MapOf<K, T[]> =
  ponyfill(feature);
