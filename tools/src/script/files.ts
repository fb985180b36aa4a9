// The files that give a page its polyfills: one script, or a loader and the scripts that it chooses from.
import { hashOf } from '../util/hash';

/** Stands for the loader's file name, without `.js`, until that is known. The name is a hash of the code. */
export const NAME_PLACEHOLDER = 'esfill-0123456789';

export interface PageScripts {
  /** The name of the file that the page's tag points to. */
  main: string;
  /** The contents by file name. The files have to stay in one folder. */
  files: Record<string, string>;
}

/** Matches the file names of `PageScripts`, and captures what they share. A bundler's chunks have a shorter hash. */
export const PAGE_SCRIPT_NAME = /(esfill-[\da-f]{10})(?:-\d+)?\.js/;

export function withHashedNames(main: string, others: string[]): PageScripts {
  const stem = `esfill-${hashOf(main, others).slice(0, 10)}`;
  const files = [
    [`${stem}.js`, main.replaceAll(NAME_PLACEHOLDER, stem)],
    ...others.map((code, index) => [`${stem}-${index}.js`, code]),
  ];
  return { main: `${stem}.js`, files: Object.fromEntries(files.map(([name, code]) => [name, `${code}\n`])) };
}

export const singleScript = (code: string): PageScripts => withHashedNames(code, []);
