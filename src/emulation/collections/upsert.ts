import { isTrueObject, requireCallable } from '../../operations/testing';
import type { Constructor } from '../../types/internal';

/**
 * Creates `getOrInsertComputed` for Map or WeakMap, using the methods that the prototype has at load. `getOrInsert`
 * uses it with a constant.
 */
export function upserter(
  Collection: Constructor
): (map: unknown, key: unknown, compute: unknown, method: string) => unknown {
  const { has, get, set, forEach } = Collection.prototype;
  return (map, key, compute, method) => {
    const isPresent = has.call(map, key);
    const callback = requireCallable(compute, method, 'the callback');
    if (isPresent) return get.call(map, key);
    // A WeakMap must refuse a bad key before the callback runs.
    if (!forEach && !isTrueObject(key)) set.call(new Collection(), key);
    const value = callback(key === 0 ? 0 : key);
    set.call(map, key, value);
    return value;
  };
}
