/** Returns `starts`, followed by everything that can be reached from them. */
export function reachableFromAll<Item>(starts: Item[], next: (item: Item) => Iterable<Item>): Item[] {
  const items = new Set(starts);
  for (const item of items) for (const other of next(item)) items.add(other);
  return [...items];
}

export const reachableFrom = <Item>(start: Item, next: (item: Item) => Iterable<Item>): Item[] =>
  reachableFromAll([start], next);
