import { groupBy } from './collections';

/** Returns `starts`, followed by everything that can be reached from them. */
export function reachableFromAll<Item>(starts: Item[], next: (item: Item) => Iterable<Item>): Item[] {
  const items = new Set(starts);
  for (const item of items) for (const other of next(item)) items.add(other);
  return [...items];
}

export const reachableFrom = <Item>(start: Item, next: (item: Item) => Iterable<Item>): Item[] =>
  reachableFromAll([start], next);

/**
 * For each item that can be reached from `starts`, the union of the bits of all that can be reached from it. An item is
 * visited again only when it gains a bit, so the time grows with the size of the graph, and not with its square.
 */
export function unionsOfReachable<Item>(
  starts: Item[],
  next: (item: Item) => Item[],
  bitsOf: (item: Item) => bigint
): Map<Item, bigint> {
  const items = reachableFromAll(starts, next);
  const edgesTo = groupBy(
    items.flatMap((from) => next(from).map((to) => ({ from, to }))),
    ({ to }) => to
  );
  const unions = new Map(items.map((item) => [item, bitsOf(item)]));
  const pending = new Set(items.toReversed());
  for (const item of pending) {
    pending.delete(item);
    for (const { from } of edgesTo.get(item) ?? []) {
      const union = unions.get(from)! | unions.get(item)!;
      if (union !== unions.get(from)) pending.add(from);
      unions.set(from, union);
    }
  }
  return unions;
}

/** The order in which modules run: each once, after all that it imports. */
export function dependenciesFirst<Item>(starts: Item[], importsOf: (item: Item) => Item[]): Item[] {
  const [order, seen]: [Item[], Set<Item>] = [[], new Set()];
  const pending = starts.toReversed().map((item) => ({ item, isReady: false }));
  for (let next; (next = pending.pop());) {
    const { item, isReady } = next;
    if (isReady) order.push(item);
    if (seen.has(item)) continue;
    seen.add(item);
    pending.push(
      { item, isReady: true },
      ...importsOf(item)
        .toReversed()
        .map((each) => ({ item: each, isReady: false }))
    );
  }
  return order;
}
