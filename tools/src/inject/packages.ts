// A folder that is served as it is may have a `node_modules`. Only the scripts in it that the site names are read.
import { memoize } from '../util/collections';
import { percentDecoded } from '../util/format';
import { reachableFromAll } from '../util/graph';
import type { Code } from './code';
import type { Folder } from './folder';

const PATH_IN_PACKAGE = /node_modules\/[^\s"'`<>()?#$]+/g;

/** `files` are the scripts in such folders. A path may name one of them, with or without its extension, or their folder. */
export function scriptsOfPackages(
  files: string[],
  referrers: { text: string }[],
  folder: Folder,
  read: (files: string[]) => Code[]
): Code[] {
  if (!files.length) return [];
  const paths = [...new Set(referrers.flatMap(({ text }) => text.match(PATH_IN_PACKAGE) ?? []))].map(percentDecoded);
  const isNamedBy = (path: string, name: string): boolean =>
    [path, `${path}.js`].some((end) => name.endsWith(end)) || name.includes(path.replace(/\/?$/, '/'));
  const named = files.filter((file) =>
    folder.disk.namesOf(file).some((name) => paths.some((path) => isNamedBy(path, name)))
  );
  const [readOnce, isScript] = [memoize((file: string) => read([file])), new Set(files)];
  function loadedBy(file: string): string[] {
    const [{ links } = { links: undefined }] = readOnce(file);
    const urls = links ? [...links.imports, ...(links.isOpen ? links.mentions : [])] : [];
    return urls.flatMap((url) => folder.fileAt(url, file) ?? []).filter((each) => isScript.has(each));
  }
  return reachableFromAll(named, loadedBy).flatMap(readOnce);
}
