// Converts between the addresses in a page and the files of a build. A file is identified by its path in the output
// folder.
import { posix } from 'node:path';
import type { Page } from './page';

const isOnOtherOrigin = (address: string): boolean => /^([a-z][\w+.-]*:|\/\/)/i.test(address);

function pathOf(address: string): string {
  const path = address.trim().replace(/^([a-z][\w+.-]*:)?\/\/[^/]*|[?#].*/gi, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The folder that a page's relative addresses start from. It starts with a slash if it is a path on the server. */
function folderOf(pageFile: string, base: string | undefined): string {
  const path = pathOf(base ?? '').replace(/[^/]*$/, '');
  return path.startsWith('/') ? path : posix.join(posix.dirname(pageFile), path);
}

/** `a/b` gives `a/b` and `b`. */
export const suffixesOf = (path: string): string[] =>
  path.split('/').map((_, index, parts) => parts.slice(index).join('/'));

/**
 * The path at which the folder is served is unknown, so a path on the server means the file that matches its longest
 * suffix.
 */
export function fileAt(
  address: string,
  fromFile: string,
  base: string | undefined,
  isFile: (path: string) => boolean
): string | undefined {
  const path = pathOf(address);
  const fullPath = posix.normalize(path.startsWith('/') ? path : posix.join(folderOf(fromFile, base), path));
  return suffixesOf(fullPath).find(isFile);
}

const encoded = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

/** Without a public path, the address follows the style of the page's own script addresses. */
export function addressOf(
  file: string,
  pageFile: string,
  page: Page,
  isFile: (path: string) => boolean,
  publicPath?: string
): string {
  if (publicPath !== undefined && (publicPath.startsWith('/') || isOnOtherOrigin(publicPath)))
    return publicPath.replace(/\/?$/, '/') + encoded(file);
  const baseAt = (offset: number): string | undefined =>
    page.base && page.base.start < offset ? page.base.href : undefined;
  const base = baseAt(page.firstPlace ?? Infinity);

  for (const { attributes, start } of page.scripts) {
    const address = attributes.src?.trim().replace(/[?#].*/, '');
    if (!address || isOnOtherOrigin(address) || (!address.startsWith('/') && baseAt(start) !== base)) continue;
    const sibling = fileAt(address, pageFile, base, isFile);
    if (!sibling) continue;
    const path = posix.join(posix.dirname(address), encoded(posix.relative(posix.dirname(sibling), file)));
    return address.startsWith('./') && !path.startsWith('.') ? `./${path}` : path;
  }
  const folder = folderOf(pageFile, base);
  if (!folder.startsWith('/')) return encoded(posix.relative(folder, file));
  // The base is assumed to be the page's own folder if their names end alike, and the output folder otherwise.
  const own = posix.dirname(pageFile);
  return encoded(folder.endsWith(`/${own}/`) ? posix.relative(own, file) : file);
}
