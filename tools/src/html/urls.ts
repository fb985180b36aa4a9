// Converts between the addresses in a page and the files of a build. A file is identified by its path in the output
// folder.
import { posix } from 'node:path';
import { percentDecoded } from '../util/format';
import { addressIn, type Page } from './page';

export type IsFile = (path: string) => boolean;

const ORIGIN = /^([a-z][\w+.-]*:)?\/\/[^/?#]*/i;

export const isOnOtherOrigin = (address: string): boolean => /^([a-z][\w+.-]*:|\/\/)/i.test(address);

/** Whether an address means the same on every page of a site. */
export const isFromRoot = (address: string): boolean => address.startsWith('/') || isOnOtherOrigin(address);

const withoutQuery = (address: string): string => address.trim().replace(/[?#][^]*/, '');

export const pathOf = (address: string): string => percentDecoded(withoutQuery(address).replace(ORIGIN, ''));

/** The folder that a page's relative addresses start from. It starts with a slash if it is a path on the server. */
function folderOf(pageFile: string, base: string | undefined): string {
  const path = pathOf(base ?? '').replace(/[^/]*$/, '');
  return path.startsWith('/') ? path : posix.join(posix.dirname(pageFile), path);
}

/** `a/b` gives `a/b` and `b`. */
export const suffixesOf = (path: string): string[] =>
  path.split('/').map((_, index, parts) => parts.slice(index).join('/'));

/** The path in the folder that an address leads to, or its path on the server if that starts with a slash. */
export function destinationOf(address: string, fromFile: string, base?: string): string {
  const path = pathOf(address);
  return posix.normalize(path.startsWith('/') ? path : posix.join(folderOf(fromFile, base), path));
}

/**
 * The path at which the folder is served is unknown, so a path on the server means the file that matches its longest
 * suffix.
 */
export const fileAt = (
  address: string,
  fromFile: string,
  base: string | undefined,
  isFile: IsFile
): string | undefined => suffixesOf(destinationOf(address, fromFile, base)).find(isFile);

const encoded = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

/** The address of `file`, in the style of `address`, which leads to `sibling`. */
export function addressBeside(address: string, sibling: string, file: string): string {
  const [origin = ''] = ORIGIN.exec(address.trim()) ?? [];
  const folder = posix.dirname(withoutQuery(address).slice(origin.length));
  const path = posix.join(folder, encoded(posix.relative(posix.dirname(sibling), file)));
  return address.startsWith('./') && !path.startsWith('.') ? `./${path}` : origin + path;
}

/** The `<base href>` that holds for an element at this offset. */
export const baseAt = ({ base }: Page, offset = Infinity): string | undefined =>
  base && base.start < offset ? base.href : undefined;

/** Only an address that starts with a dot, a slash or a scheme can be imported. A bare name may mean anything. */
const QUOTED_ADDRESS = /(?<=["'`])(\.{0,2}\/|https?:)[^"'`\s]*\.m?js(?=[?"'`])/g;

/** The addresses of the page's own files, in groups. Those that say the most about where a script goes come first. */
function hintsIn({ scripts, elements }: Page): { address: string; start: number }[][] {
  const links = (rel: RegExp): Page['elements'] =>
    elements.filter(({ name, attributes }) => name === 'link' && rel.test(attributes.rel ?? ''));
  const hintsOf = (tags: Page['elements']): { address: string; start: number }[] =>
    tags.map((tag) => ({ address: addressIn(tag)?.trim() ?? '', start: tag.start })).filter(({ address }) => address);
  const quoted = scripts.flatMap(({ text, start }) =>
    (text.match(QUOTED_ADDRESS) ?? []).map((address) => ({ address, start }))
  );
  return [hintsOf(scripts), hintsOf(links(/preload/i)), quoted, hintsOf(links(/stylesheet/i))];
}

/** The address of a file for a tag at the page's first place. It resolves as the page's own scripts do. */
export function addressOf(file: string, pageFile: string, page: Page, isFile: IsFile): string {
  const base = baseAt(page, page.firstPlace);
  const groups = hintsIn(page).map((hints) =>
    hints
      .filter(({ address, start }) => isFromRoot(address) || baseAt(page, start) === base)
      .flatMap(({ address }) => {
        const sibling = fileAt(address, pageFile, base, isFile);
        return sibling ? { address, sibling } : [];
      })
  );
  const isLocal = ({ address }: { address: string }): boolean => !isOnOtherOrigin(address);
  // A page that falls back on its own copy of a library takes that library from someone else's server.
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
  if (hint) return addressBeside(hint.address, hint.sibling, file);

  const folder = folderOf(pageFile, base);
  if (!folder.startsWith('/')) return encoded(posix.relative(folder, file));
  // The base is assumed to be the page's own folder if their names end alike, and the output folder otherwise.
  const own = posix.dirname(pageFile);
  return encoded(folder.endsWith(`/${own}/`) ? posix.relative(own, file) : file);
}

/** The address of a file in a folder that is served at `publicPath`. */
export const addressUnder = (publicPath: string, file: string): string =>
  publicPath.replace(/\/?$/, '/') + encoded(file);
