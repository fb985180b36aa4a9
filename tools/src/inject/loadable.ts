// Finds the scripts that a page or a worker can load. The others, such as a linter's configuration, are not lowered.
import { posix } from 'node:path';
import { memoize } from '../util/collections';
import type { Code } from './code';
import { isInPackage } from './file-kinds';
import { hashFinder } from './hashed-names';
import type { SiteGraph } from './site-graph';
import { handsOverModules } from './worker-entries';

const OF_TOOLS = /(^|\/)(\.[^/]+|[^/]+\.conf(ig)?|gruntfile|gulpfile)\.[cm]?js$/i;
const IMPORTS_NODE =
  /^(#!|(import\b.*\bfrom|(const|let|var)\b.*= require\()\s*["'](node:|(fs|path|http|child_process)["']))/m;

/** The last part of each path in a string, and each folder with its slash. */
const PATH_PART = /(?<=["'`/])[\w@.~-]+(?=["'`])|(?<=["'`/])[\w@.~-]+\//g;

/** With `hasUnseenPages`, any script may be the entry of a page that a server renders. */
export function loadableScripts(
  { site, folder, loads, realms, workers }: SiteGraph,
  hasUnseenPages: boolean
): Set<Code> {
  const documents = [...site.pages, ...site.fragments];
  const framed = documents.flatMap(({ name, parsed, framedUrls }) => loads.at(framedUrls, name, parsed.base?.href));
  const traced = [...realms.codeOfPages(documents), ...realms.codeFrom([...workers, ...framed])];
  const hashIn = hashFinder(site.files);
  const candidates = loads.files.filter(({ name, text }) => !OF_TOOLS.test(name) && !IMPORTS_NODE.test(text));
  if (hasUnseenPages) return new Set(realms.codeFrom([...traced, ...candidates]));

  // A package's scripts have been read only because something names them.
  const loadable = new Set(realms.codeFrom([...traced, ...candidates.filter(({ name }) => isInPackage(name))]));
  const partsIn = memoize(({ text }: { text: string }): string[] => text.match(PATH_PART) ?? []);
  for (let size = 0; size < loadable.size;) {
    size = loadable.size;
    const open = [...loadable].filter(({ links }) => links.isOpen);
    const parts = new Set(open.length ? [...documents, ...loadable].flatMap(partsIn) : []);
    // The top of a project has its tools beside the site's own scripts.
    const folders = new Set(
      open.map(({ name }) => posix.dirname(name)).filter((each) => !folder.has(posix.join(each, 'package.json')))
    );
    function fitsComputedUrl(script: Code): boolean {
      const { dir, name } = posix.parse(script.name);
      const isChunk = handsOverModules(script) || !!hashIn(script.name);
      return isChunk || parts.has(name) || parts.has(`${posix.basename(dir)}/`) || folders.has(dir || '.');
    }
    for (const script of realms.codeFrom(open.length ? candidates.filter(fitsComputedUrl) : [])) loadable.add(script);
  }
  return loadable;
}
