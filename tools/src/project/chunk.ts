// A bundler's output, as the plugin sees it.
import { reachableFrom } from '../util/graph';

export interface SourceModule {
  /** Its file, perhaps with a query. */
  id: string;
  /** Its code as it went into the chunk, if the bundler provides that. */
  code?: () => string | undefined;
}

export interface Chunk {
  name: string;
  code: string;
  modules: SourceModule[];
  /** Whether a page or a worker starts with it. */
  isEntry?: boolean;
  /** Whether it is known to be the entry of a worker. */
  isWorker?: boolean;
  /** Whether another tool has added it as a polyfill. It runs first, and what it uses is no reason for a feature. */
  isPolyfill?: boolean;
  /** The chunks that run before it, because it imports them. */
  imports?: string[];
}

/** All the code that one page or worker may load: an entry's chunk, and the chunks that it imports. */
export type Realm = Chunk[];

export const fileOf = ({ id }: SourceModule): string => id.replace(/^.*!|^\0|\?.*/g, '');

/** The chunk's name without a query, and with an extension that makes the scan read it as JavaScript. */
export const scriptNameOf = ({ name }: Chunk): string =>
  name.replace(/(\.[cm]?js)?(\?.*)?$/, (_, ending = '.js') => ending);

/** Entries that run in one realm, and the names of all the chunks that they load. */
export interface EntryGroup {
  entries: string[];
  chunks: string[];
}

/**
 * Each entry is its own realm, unless entries load one another, as they do in frameworks with an entry for each route.
 * Such entries form one application, together with any other entry that shares a chunk with them.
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
