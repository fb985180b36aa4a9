import { probeIterable } from '../../install/probes';
import { AddEntriesFromIterable, iterate } from '../../spec/iteration';
import { ITERATOR } from '../../spec/symbols';
import { requireCallable } from '../../spec/testing';
import type { AnyObject, Unchecked } from '../../types/internal';

/** The part of all four constructors that reads the iterable. */
export function fillCollection(collection: AnyObject, iterable: unknown, name: string, adderName: 'set' | 'add'): void {
  if (iterable == null) return;
  const adder = requireCallable(collection[adderName], name, adderName);
  if (adderName === 'set')
    AddEntriesFromIterable(iterable, name, (key, value) => {
      adder.call(collection, key, value);
    });
  else
    iterate(iterable, name, (value) => {
      adder.call(collection, value);
    });
}

/** IE 11 and Safari 8 ignore the iterable, and IE 11's adder returns nothing. */
export function isUsableCollection(Collection: Unchecked): boolean {
  const key: unknown[] = [];
  key[0] = key;
  const collection = new Collection(probeIterable(key));
  return collection.has(key) && (collection.set || collection.add).call(collection, key) === collection;
}

/** IE 11 has no iterators, and Safari 8's have no `next`. */
export function isUsableOrderedCollection(Collection: Unchecked): boolean {
  return isUsableCollection(Collection) && new Collection()[ITERATOR]().next().done;
}
