// Which files of a bundler's output run together.
import type { CoreJsImport } from '../core-js/imports';
import type { SourceModule } from '../sources/modules';
import { reachableFrom } from '../util/graph';
import type { Output, OutputFile } from './output';

export interface Chunk extends OutputFile {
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

/** The code of one page or worker, which shares one global scope. */
export interface Realm<File> {
  entries: File[];
  /** All that it may load, with an entry first. */
  chunks: File[];
}

export interface BundlerOutput<File extends Chunk> extends Output<File> {
  realms: Realm<File>[];
  coreJsImports?: CoreJsImport[];
}

/**
 * Each entry is its own realm, unless entries load one another, as they do in frameworks with an entry for each route.
 * Such entries form one application, together with any other entry that shares a chunk with them.
 */
export function groupEntries<File>(entries: File[], loadsOf: (chunk: File) => File[]): Realm<File>[] {
  let realms = entries.map((entry) => ({ entries: [entry], chunks: reachableFrom(entry, loadsOf) }));
  const isEntry = new Set(entries);
  for (const seed of realms.filter(({ chunks }) => chunks.slice(1).some((chunk) => isEntry.has(chunk)))) {
    const loaded = new Set(seed.chunks);
    const parts = realms.filter(({ chunks }) => chunks.some((chunk) => loaded.has(chunk)));
    const joined = {
      entries: parts.flatMap((part) => part.entries),
      chunks: [...new Set(parts.flatMap((part) => part.chunks))],
    };
    realms = [...realms.filter((realm) => !parts.includes(realm)), joined];
  }
  return realms;
}
