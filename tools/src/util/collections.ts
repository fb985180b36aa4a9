export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Returns a function that computes its result when it is first called. */
export const once = <Value>(compute: () => Value): (() => Value) => memoize<void, Value>(compute);

/** Returns a function that computes its result once for each argument. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new Map<Key, Value>();
  return (key) => (results.has(key) ? results : results.set(key, compute(key))).get(key)!;
}

/** Inverts a table of lists: `{ Array: 'split keys' }` gives `Array` for `split` and for `keys`. */
export const keysByWord = <Key extends string>(lists: Partial<Record<Key, string>>): Map<string | undefined, Key> =>
  new Map(
    Object.entries(lists).flatMap(([key, list]) => (list as string).split(/\s+/).map((word) => [word, key as Key]))
  );
