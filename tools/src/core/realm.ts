// A bundler's output, as the plugin sees it.

export interface SourceModule {
  /** Its file, perhaps with a query. */
  id: string;
  /** As it went into the chunk, where the bundler tells. */
  code?: () => string | undefined;
}

export interface Chunk {
  name: string;
  code: string;
  modules: SourceModule[];
}

/** All the code that one page or worker may load: an entry's chunk, and those that it leads to. */
export type Realm = Chunk[];

export const fileOf = ({ id }: SourceModule): string => id.replace(/^.*!|^\0|\?.*/g, '');

/** With no query, and an ending that tells the scan to read it as JavaScript. */
export const scriptNameOf = ({ name }: Chunk): string =>
  name.replace(/(\.[cm]?js)?(\?.*)?$/, (_, ending = '.js') => ending);

export const isOfCoreJs = (file: string): boolean => /node_modules[\\/]core-js(-pure)?[\\/]/.test(file);

/** All that `start` leads to, itself first. */
export function reachableFrom<Item>(start: Item, next: (item: Item) => Iterable<Item>): Item[] {
  const items = new Set([start]);
  for (const item of items) for (const other of next(item)) items.add(other);
  return [...items];
}

/** Entries that run in one realm, and the names of all the chunks that they load. */
export interface EntryGroup {
  entries: string[];
  chunks: string[];
}

/**
 * Each entry is a realm of its own, unless entries load one another, as a framework's do that has one for each route.
 * Then they are parts of one application, and so is any other entry that shares a chunk with them.
 */
export function groupEntries(entries: string[], importsOf: (chunk: string) => string[]): EntryGroup[] {
  let groups = entries.map((entry) => ({ entries: [entry], chunks: reachableFrom(entry, importsOf) }));
  const isEntry = new Set(entries);
  for (const seed of groups.filter(({ chunks }) => chunks.slice(1).some((chunk) => isEntry.has(chunk)))) {
    const loaded = new Set(seed.chunks);
    const parts = groups.filter(({ chunks }) => chunks.some((chunk) => loaded.has(chunk)));
    const joined = {
      entries: parts.flatMap((part) => part.entries),
      chunks: [...new Set(parts.flatMap((part) => part.chunks))],
    };
    groups = [...groups.filter((group) => !parts.includes(group)), joined];
  }
  return groups;
}
