// Converts between the URLs in a page and the files of a build. A file is identified by its path in the output
// folder.
import { posix } from 'node:path';
import { percentDecoded } from '../util/format';
import { type Page, urlIn } from './page';

export type IsFile = (path: string) => boolean;

const ORIGIN = /^([a-z][\w+.-]*:)?\/\/[^/?#]*/i;

export const isOnOtherOrigin = (url: string): boolean => /^([a-z][\w+.-]*:|\/\/)/i.test(url);

/** Whether a URL means the same on every page of a site. */
export const isFromRoot = (url: string): boolean => url.startsWith('/') || isOnOtherOrigin(url);

const withoutQuery = (url: string): string => url.trim().replace(/[?#][^]*/, '');

export const pathOf = (url: string): string => percentDecoded(withoutQuery(url).replace(ORIGIN, ''));

/** The folder that a page's relative URLs start from. It starts with a slash if it is a path on the server. */
function folderOf(pageFile: string, base: string | undefined): string {
  const path = pathOf(base ?? '').replace(/[^/]*$/, '');
  return path.startsWith('/') ? path : posix.join(posix.dirname(pageFile), path);
}

/** `a/b` gives `a/b` and `b`. */
export const suffixesOf = (path: string): string[] =>
  path.split('/').map((_, index, parts) => parts.slice(index).join('/'));

/** The path in the folder that a URL leads to, or its path on the server if that starts with a slash. */
export function destinationOf(url: string, fromFile: string, base?: string): string {
  const path = pathOf(url);
  return posix.normalize(path.startsWith('/') ? path : posix.join(folderOf(fromFile, base), path));
}

/**
 * The path at which the folder is served is unknown, so a path on the server means the file that matches its longest
 * suffix.
 */
export const fileAt = (url: string, fromFile: string, base: string | undefined, isFile: IsFile): string | undefined =>
  suffixesOf(destinationOf(url, fromFile, base)).find(isFile);

const encoded = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

/** The URL of `file`, written like `url`, which leads to `sibling`: with the same origin, and relative if that is. */
export function urlBeside(url: string, sibling: string, file: string): string {
  const [origin = ''] = ORIGIN.exec(url.trim()) ?? [];
  const folder = posix.dirname(withoutQuery(url).slice(origin.length));
  const path = posix.join(folder, encoded(posix.relative(posix.dirname(sibling), file)));
  return url.startsWith('./') && !path.startsWith('.') ? `./${path}` : origin + path;
}

/** The `<base href>` that holds for an element at this offset. */
export const baseAt = ({ base }: Page, offset = Infinity): string | undefined =>
  base && base.start < offset ? base.href : undefined;

/** Only a URL that starts with a dot, a slash or a scheme can be imported. A bare name may mean anything. */
const QUOTED_URL = /(?<=["'`])(\.{0,2}\/|https?:)[^"'`\s]*\.m?js(?=[?"'`])/g;

/** The URLs of the page's own files, in groups. The best models for the URL of a new script come first. */
function hintsIn({ scripts, elements }: Page): { url: string; start: number }[][] {
  const links = (rel: RegExp): Page['elements'] =>
    elements.filter(({ name, attributes }) => name === 'link' && rel.test(attributes.rel ?? ''));
  const hintsOf = (tags: Page['elements']): { url: string; start: number }[] =>
    tags.map((tag) => ({ url: urlIn(tag)?.trim() ?? '', start: tag.start })).filter(({ url }) => url);
  const quoted = scripts.flatMap(({ text, start }) => (text.match(QUOTED_URL) ?? []).map((url) => ({ url, start })));
  return [hintsOf(scripts), hintsOf(links(/preload/i)), quoted, hintsOf(links(/stylesheet/i))];
}

/** The URL of a file for a tag at the page's first place. It resolves as the page's own scripts do. */
export function urlOf(file: string, pageFile: string, page: Page, isFile: IsFile): string {
  const base = baseAt(page, page.firstPlace);
  const groups = hintsIn(page).map((hints) =>
    hints
      .filter(({ url, start }) => isFromRoot(url) || baseAt(page, start) === base)
      .flatMap(({ url }) => {
        const sibling = fileAt(url, pageFile, base, isFile);
        return sibling ? { url, sibling } : [];
      })
  );
  const isLocal = ({ url }: { url: string }): boolean => !isOnOtherOrigin(url);
  // If a page has a file both from another origin and as a local fallback, that origin is someone else's CDN.
  const local = new Set(
    groups
      .flat()
      .filter(isLocal)
      .map(({ sibling }) => sibling)
  );
  const isInCode = (path: string): boolean =>
    page.scripts.some(({ text }) => text.replace(/(https?:)?\/\/[^\s"'`]+/g, '').includes(path));
  const isOwn = ({ sibling }: { sibling: string }): boolean => !local.has(sibling) && !isInCode(sibling);
  const hint = groups.map((hints) => hints.find(isLocal) ?? hints.find(isOwn)).find(Boolean);
  if (hint) return urlBeside(hint.url, hint.sibling, file);

  const folder = folderOf(pageFile, base);
  if (!folder.startsWith('/')) return encoded(posix.relative(folder, file));
  // The base is assumed to be the page's own folder if their names end alike, and the output folder otherwise.
  const own = posix.dirname(pageFile);
  return encoded(folder.endsWith(`/${own}/`) ? posix.relative(own, file) : file);
}

/** The URL of a file in a folder that is served at `publicPath`. */
export const urlUnder = (publicPath: string, file: string): string => publicPath.replace(/\/?$/, '/') + encoded(file);
