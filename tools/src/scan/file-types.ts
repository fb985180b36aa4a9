import { isPageName } from '../html/page-names';
import { UsageError } from '../util/errors';

export function hasEmbeddedScripts(path: string): boolean {
  return isPageName(path) || /\.(vue|svelte|astro)$/i.test(path);
}

export function isSourceFile(path: string): boolean {
  return (/\.[cm]?[jt]sx?$/i.test(path) && !/\.d\.[cm]?ts$/i.test(path)) || hasEmbeddedScripts(path);
}

/** Whether a file has to pass through a compiler before it can run. */
export const isCompiled = (path: string): boolean => /\.([cm]?tsx?|jsx|vue|svelte|astro)$/i.test(path);

/**
 * This is twice the size of the largest real bundles. The tree of a much larger minified file would not fit in the
 * string that the parser returns.
 */
export const MAX_FILE_BYTES = 20 * 1024 * 1024;

export const tooLarge = (path: string): UsageError =>
  new UsageError(`${path}: is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB for one file`);
