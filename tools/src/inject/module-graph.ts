// Finds the modules of each page, and which of those can have a copy for SystemJS.
import { isBare, isImportMap, mapperOf } from '../html/import-maps';
import { isModuleTag, type ScriptElement, urlIn } from '../html/page';
import { isOnOtherOrigin } from '../html/urls';
import { GAPS_OF_MODULES } from '../modules/scripts';
import { groupBy, memoize, once } from '../util/collections';
import { reachableFrom, reachableFromAll } from '../util/graph';
import type { Code } from './code';
import { type Document, urlsOfScripts } from './documents';
import { hashFinder, type NameHash } from './hashed-names';
import type { SiteGraph } from './site-graph';
import { handsOverModules } from './worker-entries';

export interface PageModules {
  page: Document;
  /** The tags whose modules can be copied, with all that they import. */
  entries: Map<ScriptElement, Code>;
  /** What is certainly loaded as a module, be it a file or inline. */
  modules: Code[];
  /** Scripts that a computed `import()` may load, although they have no syntax of a module. */
  doubtful: Code[];
  /** The calls of `import()` whose modules are not in the folder. */
  foreign: { importer: Code; url: string }[];
  /** What a browser has to have to run these modules, by the names of the gaps. */
  gaps: Set<string>;
}

const syntaxOf = ({ usage }: Code): string[] =>
  usage.gaps.filter(({ kind }) => kind === 'syntax').map(({ name }) => name);

export class ModuleGraph {
  /** The scripts that some tag runs as a classic script. */
  readonly classic: Set<Code>;
  private readonly hashIn: (file: string) => NameHash | undefined;

  constructor(
    private readonly graph: SiteGraph,
    private readonly loadable: Set<Code>,
    private readonly base: string | undefined
  ) {
    const { site, loads } = graph;
    this.hashIn = hashFinder(site.files);
    this.classic = new Set(
      site.pages.flatMap(({ name, parsed }) =>
        loads.at(
          urlsOfScripts({ ...parsed, scripts: parsed.scripts.filter((tag) => !isModuleTag(tag)) }),
          name,
          parsed.base?.href
        )
      )
    );
  }

  /** Returns nothing if the page has no module that can be copied, or if it has a fallback of its own. */
  of(page: Document): PageModules | undefined {
    const { scripts } = page.parsed;
    const tags = scripts.filter((tag) => isModuleTag(tag) && !tag.isInSvg);
    if (tags.length && scripts.some(({ attributes }) => 'nomodule' in attributes)) return undefined;
    const resolve = this.resolverFor(page);
    const importsOf = (code: Code, urls: string[]): Code[] => urls.flatMap((url) => resolve(url, code));
    const isWhole = (code: Code): boolean =>
      !syntaxOf(code).includes('import-attributes') &&
      code.links.staticImports.every((url) => resolve(url, code).length);
    const canBeCopied = memoize((code: Code) =>
      reachableFrom(code, (each) => importsOf(each, each.links.staticImports)).every(isWhole)
    );

    const codeOf = (tag: ScriptElement): Code | undefined =>
      page.codeOf.get(tag) ?? this.at(urlIn(tag) ?? '', page.name, page.parsed.base?.href)[0];
    const roots = tags.flatMap((tag) => (codeOf(tag) ? [[tag, codeOf(tag)!] as const] : []));
    const entries = new Map(roots.filter(([, code]) => canBeCopied(code)));
    const isRoot = new Set(roots.map(([, code]) => code));
    const classic = this.graph.realms.codeOfPages([page]).filter((code) => !code.links.isModule && !isRoot.has(code));
    const lazyOf = (code: Code): Code[] => importsOf(code, code.links.dynamicImports).filter(canBeCopied);
    const closureOf = (starts: Code[]): Code[] =>
      reachableFromAll(starts, (code) => [...importsOf(code, code.links.staticImports), ...lazyOf(code)]);

    const known = closureOf([...entries.values(), ...classic.flatMap(lazyOf)]);
    const guessed = [...classic, ...known].some(({ links }) => links.hasComputedImport)
      ? this.candidates().filter(canBeCopied)
      : [];
    const modules = closureOf([...known, ...guessed.filter(({ links }) => links.isModule)]);
    const doubtful = guessed.filter(({ links }) => !links.isModule);
    if (!modules.length && !doubtful.length) return undefined;

    const all = [...new Set([...classic, ...modules])];
    const foreign = all.flatMap((importer) =>
      importer.links.dynamicImports
        .filter((url) => !resolve(url, importer).some(canBeCopied))
        .map((url) => ({ importer, url }))
    );
    const used = ['module-scripts', ...all.flatMap(syntaxOf), ...(scripts.some(isImportMap) ? ['import-maps'] : [])];
    return {
      page,
      entries,
      modules,
      doubtful,
      foreign,
      gaps: new Set(used.filter((name) => GAPS_OF_MODULES.includes(name))),
    };
  }

  /** All that a computed `import()` may load. */
  private readonly candidates = once((): Code[] => {
    const { loads, realms, workers } = this.graph;
    const ofWorkers = new Set(realms.codeFrom(workers));
    return loads.files.filter(
      (code) => this.loadable.has(code) && !this.classic.has(code) && !ofWorkers.has(code) && !handsOverModules(code)
    );
  });

  /** A URL on another origin can end like a file of the folder by chance, unless it has a hash. */
  private at(url: string, from: string, base?: string): Code[] {
    const isOurs = (code: Code): boolean =>
      !isOnOtherOrigin(url) || (!!this.base && url.startsWith(this.base)) || !!this.hashIn(code.name);
    return this.graph.loads.at([url], from, base).filter(isOurs);
  }

  private resolverFor({ name, parsed }: Document): (specifier: string, importer: Code) => Code[] {
    const mapped = mapperOf(parsed);
    const fromPage = (url: string): Code[] => this.at(url, name, parsed.base?.href);
    return (specifier, importer) => {
      const direct = importer.name === name ? fromPage(specifier) : this.at(specifier, importer.name);
      // A map's key may also be a URL, in any of its spellings.
      const keys = isBare(specifier)
        ? [specifier]
        : [specifier, ...direct.flatMap((code) => [`/${code.name}`, `./${code.name}`])];
      return [...keys.flatMap(mapped).flatMap(fromPage), ...(isBare(specifier) ? [] : direct)];
    };
  }
}

/** An entry imports one check, so the pages that share an entry need the same one. */
export function shareGaps(pages: PageModules[]): void {
  const byEntry = groupBy(
    pages.flatMap((each) => [...each.entries.values()].map((code) => ({ code, each }))),
    ({ code }) => code
  );
  for (let isGrowing = true; isGrowing;) {
    isGrowing = false;
    for (const users of byEntry.values()) {
      const union = new Set(users.flatMap(({ each }) => [...each.gaps]));
      for (const { each } of users.filter((user) => user.each.gaps.size < union.size))
        [each.gaps, isGrowing] = [union, true];
    }
  }
}
