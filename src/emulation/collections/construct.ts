import { probeIterable } from '../../install/probes';
import { AddEntriesFromIterable, iterate } from '../../spec/iteration';
import { ITERATOR } from '../../spec/symbols';
import { requireCallable } from '../../spec/testing';
import type { AnyObject, Unchecked } from '../../types/internal';

/** The part of the maps' constructors that reads the iterable. */
export function fillMap(map: AnyObject, entries: unknown, name: string): void {
  if (entries != null) AddEntriesFromIterable(map, entries, requireCallable(map.set, name, 'set'), name);
}

/** The same for sets. */
export function fillSet(set: AnyObject, values: unknown, name: string): void {
  if (values == null) return;
  const add = requireCallable(set.add, name, 'add');
  iterate(values, name, (value) => add.call(set, value));
}

/** IE 11 and Safari 8 ignore the iterable, and IE 11's adder returns nothing. */
export function isUsableWeakCollection(Collection: Unchecked): boolean {
  const key: unknown[] = [];
  key[0] = key;
  const collection = new Collection(probeIterable(key));
  return collection.has(key) && (collection.set || collection.add).call(collection, key) === collection;
}

/**
 * Copies a collection of one entry, as its adder returned it, through its iterator. IE 11's adder
 * returns nothing, and it has no iterators. Safari 8's have no `next`. Both ignore the iterable.
 */
export function copiesByIterating(Collection: Unchecked, added: AnyObject): boolean {
  return new Collection(added[ITERATOR]()).size === 1;
}
