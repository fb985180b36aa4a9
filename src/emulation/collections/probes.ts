import { ITERATOR } from '../../host/symbols';
import { probeIterable } from '../../install/probes';
import type { AnyObject, Constructor } from '../../types/internal';

function add(collection: AnyObject, key: unknown): unknown {
  return (collection.set || collection.add).call(collection, key);
}

/** IE 11's `add` and `set` return undefined. */
export function chains(Collection: Constructor): boolean {
  const collection = new Collection();
  return add(collection, {}) === collection;
}

/** IE 11 and Safari 8 ignore the iterable. */
export function readsIterables(Collection: Constructor): boolean {
  const key: unknown[] = [];
  key[0] = key;
  return new Collection(probeIterable(key)).has(key);
}

/** IE 11 has no iterators, and Safari 8's have no `next`. */
export function iterates(Collection: Constructor): boolean {
  return new Collection()[ITERATOR]().next().done;
}

/** In V8 3.28, 0 and -0 have different hashes, which shows once a table has grown. */
export function equatesZeros(Collection: Constructor): boolean {
  const collection = new Collection();
  for (let key = 5; key--;) add(collection, key);
  add(collection, -0);
  return collection.size === 5 && collection.has(-0);
}

export function missesPrimitives(Collection: Constructor): boolean {
  return !new Collection().has(1);
}

export function leavesArraysFrozen(Collection: Constructor): boolean {
  const key = Object.freeze([]);
  add(new Collection(), key);
  return Object.isFrozen(key);
}

export function findsFrozenKeys(Collection: Constructor): boolean {
  const collection = new Collection();
  const key = Object.freeze({});
  add(collection, key);
  return collection.has(key);
}

export function isSoundCollection(Collection: Constructor): boolean {
  return chains(Collection) && readsIterables(Collection) && iterates(Collection) && equatesZeros(Collection);
}

export function isSoundWeakCollection(Collection: Constructor): boolean {
  return (
    chains(Collection) &&
    readsIterables(Collection) &&
    missesPrimitives(Collection) &&
    leavesArraysFrozen(Collection) &&
    findsFrozenKeys(Collection)
  );
}
