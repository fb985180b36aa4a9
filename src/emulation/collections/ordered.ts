import { type Entry, entryAfter, findEntry, removeEntry, type Table } from './table';
import type { IterationKind } from '../iterators/array';
import { createIteratorPrototype } from '../iterators/prototypes';
import { createObject, keepFast } from '../../host/natives';
import { ITERATOR } from '../../host/symbols';
import {
  defineClass,
  defineGetter,
  defineMethod,
  defineMethods,
  defineSpecies,
  defineValue,
} from '../../install/define';
import { attachSlots, RequireInternalSlot, type Slots } from '../../operations/slots';
import { requireCallable } from '../../operations/testing';
import type { AnyObject, Callable } from '../../types/internal';

interface TableIteratorSlots extends Slots {
  visited: Entry | undefined;
  yields: IterationKind;
}

/** Builds what Map and Set have in common, and adds `methods`. */
export function defineOrderedCollection(
  constructor: Callable,
  kind: 'Map' | 'Set',
  methods: Record<string, Callable>
): unknown {
  const iteratorKind = kind + ' Iterator';

  const iteratorPrototype = createIteratorPrototype(iteratorKind, function next(this: unknown) {
    const slots = RequireInternalSlot<TableIteratorSlots>(this, iteratorKind, 'next');
    const { visited, yields } = slots;
    // Here and in `forEach`, `entryAfter` is called only for a removed entry, because calls are slow on interpreters.
    const entry = (slots.visited = visited && (visited.next === visited ? entryAfter(visited) : visited.next));
    if (!entry) return { value: undefined, done: true };
    return {
      value: yields === 'keys' ? entry.key : yields === 'values' ? entry.value : [entry.key, entry.value],
      done: false,
    };
  });

  function createIterator(collection: unknown, yields: IterationKind): object {
    const visited = RequireInternalSlot<Table>(collection, kind, yields).head;
    return attachSlots<TableIteratorSlots>({
      kind: iteratorKind,
      owner: createObject(iteratorPrototype),
      visited,
      yields,
    }).owner;
  }

  const prototype = defineClass(constructor, kind, methods);
  defineMethods(prototype, {
    has(key: unknown) {
      return !!findEntry(RequireInternalSlot(this, kind, 'has'), key);
    },
    delete(key: unknown) {
      const table = RequireInternalSlot<Table>(this, kind, 'delete');
      const entry = findEntry(table, key);
      if (entry) removeEntry(table, entry);
      return !!entry;
    },
    clear() {
      const table = RequireInternalSlot<Table>(this, kind, 'clear');
      while (table.size) removeEntry(table, table.last);
    },
    keys() {
      return createIterator(this, 'keys');
    },
    values() {
      return createIterator(this, 'values');
    },
    entries() {
      return createIterator(this, 'entries');
    },
  });
  defineMethod(prototype, 'forEach', function forEach(callback: Callable) {
    let entry: Entry | undefined = RequireInternalSlot<Table>(this, kind, 'forEach').head;
    const thisArg = arguments[1];
    requireCallable(callback, kind + '.prototype.forEach', 'the callback');
    while ((entry = entry.next === entry ? entryAfter(entry) : entry.next))
      callback.call(thisArg, entry.value, entry.key, this);
  });
  defineGetter(prototype, 'size', function () {
    return RequireInternalSlot<Table>(this, kind, 'size').size;
  });
  defineValue(prototype, ITERATOR, prototype.entries);
  keepFast(prototype);
  defineSpecies(constructor);
  return constructor;
}

/** A Set iterates over its values, and its `keys` is the same function as `values`. */
export function iterateOverValues(prototype: AnyObject): void {
  defineValue(prototype, 'keys', prototype.values);
  defineValue(prototype, ITERATOR, prototype.values);
  keepFast(prototype);
}
