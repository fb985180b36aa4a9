import { ensureTag, findTag } from '../tags';
import { createObject } from '../../host/natives';
import type { Slots } from '../../operations/slots';
import { IsObject } from '../../operations/testing';
import type { Unchecked } from '../../types/internal';

/** A node in the linked list that keeps a table's insertion order. */
export interface Entry {
  key: unknown;
  value: unknown;
  previous: Entry;
  /** A removed entry points at itself. */
  next: Entry | undefined;
}

type Index = Record<PropertyKey, Entry | undefined>;

/** The contents of a Map or a Set. */
export interface Table extends Slots {
  /** A dictionary for each type of key, so that `1` and `'1'` differ and no string needs a prefix. */
  indexes: Record<string, Index>;
  /** The entries whose keys cannot be tagged. They are found by linear search. */
  untagged: Entry[] | undefined;
  /** A sentinel without a key. Iteration starts after it. */
  head: Entry;
  last: Entry;
  size: number;
}

export function createTable(kind: string, owner: object): Table {
  const head = { next: undefined } as Entry;
  return { kind, owner, indexes: {}, untagged: undefined, head, last: head, size: 0 };
}

// Old V8 treats `__proto__` as the prototype even in a dictionary that has none, so that key is stored separately.
const PROTO = '__proto__';

function createIndex(): Index {
  const index = createObject(null);
  // These two keys make old V8 use hash tables from the start. Otherwise each `delete` scans all the numeric keys, and
  // each first insertion scans the first keys of all other indexes.
  index[-1] = index[1e9] = undefined;
  return index;
}

function indexFor(table: Table, key: unknown): Index {
  const type = key === PROTO ? 'proto' : typeof key;
  table.indexes[type] ||= createIndex();
  return table.indexes[type];
}

/**
 * Returns the name under which a key is indexed. For an untagged object that is `undefined`, which is never looked up.
 */
function hashOf(key: unknown, tagOf: typeof findTag): Unchecked {
  if (IsObject(key)) return tagOf(key)?.serial;
  return key === PROTO ? 0 : key;
}

/** An undefined hash means an untagged object, unless the key itself is `undefined`. */
const isUntagged = (key: unknown, hash: unknown): boolean => hash === undefined && key !== undefined;

export function findEntry(table: Table, key: Unchecked): Entry | undefined {
  // This inlines `indexFor` and `hashOf`, because every method runs it and calls are slow on interpreters.
  const type = typeof key;
  const index = table.indexes[key === PROTO ? 'proto' : type];
  if (!index) return undefined;

  // A primitive is its own name in the index.
  const isPrimitive = type === 'object' ? !key : type !== 'function';
  if (isPrimitive) return index[key === PROTO ? 0 : key];

  // An object is indexed by the serial number in its tag.
  const tag = findTag(key);
  if (tag) return index[tag.serial];

  // An object that was frozen before it could be tagged has to be searched for.
  if (table.untagged) {
    for (const entry of table.untagged) {
      if (entry.key === key) return entry;
    }
  }
}

export function setEntry(table: Table, key: unknown, value: unknown): void {
  const found = findEntry(table, key);
  if (found) {
    found.value = value;
    return;
  }
  // The key -0 is stored as 0.
  const entry = { key: key === 0 ? 0 : key, value, previous: table.last, next: undefined };
  const hash = hashOf(key, ensureTag);
  indexFor(table, key)[hash] = entry;
  if (isUntagged(key, hash)) (table.untagged ||= []).push(entry);

  table.last.next = entry;
  table.last = entry;
  table.size++;
}

export function removeEntry(table: Table, entry: Entry): void {
  const { key, previous, next } = entry;
  const hash = hashOf(key, findTag);
  delete indexFor(table, key)[hash];
  if (isUntagged(key, hash)) table.untagged!.splice(table.untagged!.lastIndexOf(entry), 1);

  previous.next = next;
  if (next) next.previous = previous;
  else table.last = previous;
  // An iterator that is at this entry finds its way back through `previous`.
  entry.next = entry;
  table.size--;
}

/** The entry that follows one already visited, which may have been removed since. */
export function entryAfter(visited: Entry): Entry | undefined {
  let entry = visited;
  while (entry.next === entry) entry = entry.previous;
  return entry.next;
}
