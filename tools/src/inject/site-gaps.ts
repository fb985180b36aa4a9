// Says which scripts of a site share a global scope, for the check of gaps. A polyfill on one page does not help another.
import { checkGaps, type Failure, type GapOptions, type GapScope, racesIn } from '../gaps/check';
import { isExecutable, type ScriptElement, urlIn } from '../html/page';
import { COPIED_ATTRIBUTE } from '../modules/names';
import type { Usage } from '../scan/usage';
import { type ScannedFile, scannedTags } from '../sources/scanned-file';
import { groupBy } from '../util/collections';
import { dependenciesFirst } from '../util/graph';
import type { Code } from './code';
import { type Document, isOwnScript } from './documents';
import type { Loads } from './loads';
import type { SiteGraph } from './site-graph';

/** Pages or workers that define the same names have the same gaps, so they are checked together. */
function scopesOf<Start>(
  starts: Start[],
  usageOf: (start: Start) => Usage,
  codeOf: (starts: Start[]) => Code[]
): GapScope<Code>[] {
  const groups = groupBy(starts, (start) => usageOf(start).provides.join());
  return [...groups.values()].map((group) => ({ files: codeOf(group), usages: [usageOf(group[0])] }));
}

const isDeferred = (script: ScriptElement): boolean =>
  script.attributes.type === 'module' || ('defer' in script.attributes && urlIn(script) !== undefined);

/** The scripts that a page's tags run, in their order. */
export function scriptsAtStartUp({ name, parsed, codeOf }: Document, loads: Loads): Code[] {
  const tags = parsed.scripts.filter(isExecutable).toSorted((a, b) => +isDeferred(a) - +isDeferred(b));
  return tags.flatMap((tag) => codeOf.get(tag) ?? loads.at([urlIn(tag) ?? ''], name, parsed.base?.href));
}

/** A tag is no gap if its module has a copy. */
const isLeft = ({ attributes }: ScriptElement): boolean =>
  !(COPIED_ATTRIBUTE in attributes) && !isOwnScript(attributes.src ?? '');

/** The failures of a page's tags are in a file with the page's path. */
export function failuresOfSite(
  { site: { pages }, workers, loads, realms }: SiteGraph,
  options: GapOptions
): Failure<ScannedFile>[] {
  const tags = pages.map(({ name, text, parsed }) =>
    scannedTags(loads.folder.pathOf(name), text, parsed.scripts.filter(isLeft))
  );
  const traced = [
    ...scopesOf(
      pages,
      (page) => realms.usageWithin(page),
      (group) => realms.codeOfPages(group)
    ),
    ...scopesOf(
      workers,
      (worker) => realms.ofWorker(worker).usages[0],
      (group) => realms.codeFrom(group)
    ),
  ];
  // It is not known which page loads any other script, so a polyfill on any page counts for it.
  const known = new Set(traced.flatMap(({ files }) => files));
  const untraced = { files: loads.all.filter((script) => !known.has(script)), usages: realms.ofAnyPage.usages };

  // Following each page's imports takes time, and few sites have a use that could be too early.
  const roots = racesIn(loads.all, options).length
    ? [...pages.map((page) => scriptsAtStartUp(page, loads)), ...workers.map((worker) => [worker])]
    : [];
  const startUps = roots.map((scripts) => ({
    startUp: dependenciesFirst(scripts, ({ name, links }) => loads.at(links.staticImports, name)),
  }));

  const failures = [{ files: tags }, ...traced, untraced, ...startUps].flatMap((scope) =>
    checkGaps<ScannedFile>(scope, options)
  );
  const ranks = new Map([...tags, ...loads.all].map((file, index) => [file, index]));
  return failures.sort((a, b) => ranks.get(a.file)! - ranks.get(b.file)!);
}
