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

/** The names that `start` leads to, itself first. */
export function reachableFrom(start: string, next: (name: string) => string[]): string[] {
  const names = new Set([start]);
  for (const name of names) for (const other of next(name)) names.add(other);
  return [...names];
}
