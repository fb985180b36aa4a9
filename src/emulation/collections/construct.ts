import { AddEntriesFromIterable, iterate } from '../../operations/iteration';
import { requireCallable } from '../../operations/testing';
import type { AnyObject } from '../../types/internal';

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
