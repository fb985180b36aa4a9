// Finds files by the end of their path. A URL in a script starts from a folder that is only known at run time.
import { pathOf, suffixesOf } from '../html/urls';
import { groupBy } from '../util/collections';
import type { Disk } from './disk';

/** Returns a function from a URL to the items whose paths share the longest suffix with it. Its arrays are reused. */
export function finderOf<Item extends { name: string }>(items: Item[], disk: Disk): (url: string) => Item[] {
  const ends = items.flatMap((item) =>
    disk
      .namesOf(item.name)
      .flatMap(suffixesOf)
      .map((end) => ({ end, item }))
  );
  const byEnd = new Map(
    [...groupBy(ends, ({ end }) => end)].map(([end, group]) => [end, group.map(({ item }) => item)])
  );
  const none: Item[] = [];
  return (url) => byEnd.get(suffixesOf(pathOf(url)).find((end) => byEnd.has(end))!) ?? none;
}
