// Says for each target which pages will not start, and what the run has added to the site.
import type { Failure, GapOptions } from '../gaps/check';
import { titleOf } from '../gaps/gaps';
import { gzippedLength } from '../script/size';
import { placesOf, type ScannedFile } from '../sources/scanned-file';
import { namesOf, type Target } from '../targets/targets';
import { groupBy, memoize } from '../util/collections';
import { dependenciesFirst } from '../util/graph';
import type { Code } from './code';
import { type Document, isOwnScript } from './documents';
import { isCodeName } from './file-kinds';
import type { Folder, Version } from './folder';
import { scriptsAtStartUp } from './site-gaps';
import type { SiteGraph } from './site-graph';

export interface Verdict {
  /** Targets with the same verdict share one. */
  targets: string[];
  /** The pages that will not start, each with the first reason. */
  failing: { page: string; reason: string }[];
  /** The other gaps, which fail only when their code is reached. */
  gaps: string[];
  /** The style sheets that will not work. */
  styleSheets: string[];
}

/** In bytes, gzipped. */
export interface Growth {
  total: number;
  /** What esfill's own scripts take: the polyfills, and the loader of modules. */
  scripts: number;
  /** How much the site's own files have grown, mostly by lowering. */
  files: number;
  /** How much more the copies take than their modules, in a browser that gets them instead. */
  copies: number;
}

/** A page's inline script may start the application with `import()`. */
function startUpOf(page: Document, { loads }: SiteGraph): Code[] {
  const importsOf = ({ name, links }: Code): Code[] =>
    name === page.name ? loads.at(links.imports, name, page.parsed.base?.href) : loads.at(links.staticImports, name);
  return dependenciesFirst(scriptsAtStartUp(page, loads), importsOf);
}

/** A file that does not parse is fatal even if its gap has been accepted. */
export function verdictsOf(
  graph: SiteGraph,
  failures: Failure<ScannedFile>[],
  sheets: Map<string, Target[]>,
  { targets, accepts }: GapOptions
): Verdict[] {
  const open = failures.filter(
    ({ file, use }) => use.kind === 'syntax' || placesOf(file, [use]).some((place) => !accepts?.(use, place.file))
  );
  const fatal = open.filter(({ use }) => use.kind === 'syntax' || use.atStartUp);
  const [ofCode, ofTags] = [
    groupBy(fatal, ({ file }) => file),
    groupBy(
      fatal.filter(({ file }) => !('links' in file)),
      ({ file }) => file.file
    ),
  ];
  const pages = (fatal.length ? graph.site.pages : []).map((page) => ({
    page: page.name,
    causes: [
      ...(ofTags.get(graph.folder.pathOf(page.name)) ?? []),
      ...startUpOf(page, graph).flatMap((code) => ofCode.get(code) ?? []),
    ],
  }));
  const reasonOf = memoize(({ file, use }: Failure<ScannedFile>): string => {
    const [{ file: path, line }] = placesOf(file, [use]);
    return `it lacks ${titleOf(use)} (${path}:${line})`;
  });

  function verdictOn(target: Target): Omit<Verdict, 'targets'> {
    const isMet = (failure: Failure<ScannedFile>): boolean => failure.targets.includes(target);
    const failing = pages.flatMap(({ page, causes }) =>
      causes.some(isMet) ? { page, reason: reasonOf(causes.find(isMet)!) } : []
    );
    const gaps = [...new Set(open.filter(isMet).map(({ use }) => titleOf(use)))];
    return {
      failing,
      gaps,
      styleSheets: [...sheets].flatMap(([name, lacking]) => (lacking.includes(target) ? name : [])),
    };
  }
  const verdicts = targets.map((target) => ({ target, verdict: verdictOn(target) }));
  const groups = groupBy(verdicts, ({ verdict }) => JSON.stringify(verdict));
  return [...groups.values()].map((group) => ({
    targets: namesOf(group.map(({ target }) => target)),
    ...group[0].verdict,
  }));
}

/** Call this before the files are renamed. `copies` has each module's copy, by the module's name. */
export function growthOf(
  folder: Folder,
  original: Version,
  ownScripts: string[],
  copies = new Map<string, string>()
): Growth {
  const sizeOf = (content: Buffer | undefined): number => (content ? gzippedLength(content) : 0);
  const sum = (sizes: number[]): number => sizes.reduce((total, size) => total + size, 0);
  const isCopy = new Set(copies.values());
  const edited = folder.edited.filter(
    (file) => folder.has(file) && isCodeName(file) && !isOwnScript(file) && !isCopy.has(file)
  );
  const changed = edited.filter((file) => !original(file)?.equals(folder.read(file)));
  const scripts = sum(ownScripts.map((file) => sizeOf(folder.read(file))));
  const files = sum(changed.map((file) => sizeOf(folder.read(file)) - sizeOf(original(file))));
  const ofCopies = sum([...copies].map(([file, copy]) => sizeOf(folder.read(copy)) - sizeOf(folder.read(file))));
  return { total: scripts + files + ofCopies, scripts, files, copies: ofCopies };
}
