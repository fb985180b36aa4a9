// The option `lower` for a whole site: it compiles the scripts that can be loaded, and makes the copies of modules.
import { posix } from 'node:path';
import type { Results } from '../cache/results';
import { type GapUse, hasGap } from '../gaps/gaps';
import { withInlineScriptsLowered } from '../lower/inline-scripts';
import { IMPORTER } from '../lower/job';
import type { Lowering } from '../lower/lowering';
import { COPIED_ATTRIBUTE, copyNameOf } from '../modules/names';
import { checkFor, USES_OF_LOADER } from '../modules/scripts';
import { needCopies, targetsOfModules } from '../modules/targets';
import { lowerFiles } from '../pipeline/lower';
import type { OutputFile } from '../pipeline/output';
import { importStatement, prepend } from '../pipeline/place';
import type { Project } from '../project/project';
import { NO_USAGE } from '../scan/usage';
import { singleScript } from '../script/files';
import { inlineMapOf, mapCommentOf } from '../source-maps/comment';
import { locatorFor } from '../sources/source-map';
import { groupBy } from '../util/collections';
import { rawText } from '../util/encoding';
import { UsageError } from '../util/errors';
import { isAscii } from '../util/format';
import type { Progress } from '../util/progress';
import { type Code, scanCode } from './code';
import { type Document, isInline, withText } from './documents';
import type { Folder } from './folder';
import type { Injector } from './injector';
import { loadableScripts } from './loadable';
import { ModuleGraph, type PageModules, shareGaps } from './module-graph';
import { allowsCopies, withModuleScripts } from './module-page';
import type { Notes } from './notes';
import { INJECTED_LINE_MARK, mapFileOf, scriptIn } from './output';
import type { Site, SiteReader } from './site';
import type { SiteGraph } from './site-graph';

export interface SiteLoweringOptions {
  project: Project;
  results: Results;
  injector: Injector;
  notes: Notes;
  base?: string;
  hasUnseenPages: boolean;
  onProgress?: Progress;
}

export class SiteLowering {
  /** By a module's name, the file that has its copy. */
  readonly copies = new Map<string, string>();
  private readonly folder: Folder;
  private readonly loadable: Set<Code>;
  private readonly moduleGraph: ModuleGraph;
  private readonly pages: Map<Document, PageModules>;
  private readonly modules: Set<Code>;
  private readonly inlineCopies = new Map<Code, string>();
  /** For classic scripts and copies, and for the modules that have a copy. */
  private readonly lowerings: { forAll: Lowering; forModules: Lowering };

  constructor(
    private readonly graph: SiteGraph,
    private readonly options: SiteLoweringOptions
  ) {
    const { project, results, base, hasUnseenPages } = options;
    this.folder = graph.folder;
    this.loadable = loadableScripts(graph, hasUnseenPages);
    this.moduleGraph = new ModuleGraph(graph, this.loadable, base);
    const pages = graph.site.pages.flatMap((page) => this.moduleGraph.of(page) ?? []).filter(this.getsCopies);
    shareGaps(pages);
    this.pages = new Map(pages.map((each) => [each.page, each]));
    this.modules = new Set(pages.flatMap(({ modules }) => modules));
    for (const code of this.modules) this.loadable.add(code);
    const forAll = project.loweringFor(project.targets, results)!;
    this.lowerings = {
      // Where the copies run, a classic script has to import those.
      forAll: pages.length ? forAll.without('dynamic-import') : forAll,
      forModules: project.loweringFor(targetsOfModules(project.targets), results)!,
    };
  }

  /** Returns the site as its oldest browsers will run it. */
  async run(reader: SiteReader): Promise<Site> {
    const { site } = this.graph;
    await this.lowerScripts();
    this.guardEntries();
    for (const document of [...site.pages, ...site.fragments]) await this.lowerDocument(document);
    const standIns = [...site.scripts.values()].flatMap((code) => this.standInFor(code) ?? []);
    const lowered = reader.read(new Map(standIns.map((code) => [code.name, code])));
    const byName = new Map([...this.pages.values()].map((each) => [each.page.name, each]));
    return { ...lowered, pages: lowered.pages.map((page) => this.withCopies(page, byName.get(page.name))) };
  }

  private readonly getsCopies = (modules: PageModules): boolean => {
    const { project, injector, notes } = this.options;
    if (!needCopies(project.targets, [...modules.gaps])) return false;
    if (allowsCopies(modules, injector)) return true;
    notes.noticeOn(
      this.folder.pathOf(modules.page.name),
      "its modules get no copies, because its CSP would block those; allow 'self', or use a nonce"
    );
    return false;
  };

  private async lowerScripts(): Promise<void> {
    const { folder, modules, lowerings } = this;
    const scripts = this.graph.loads.files.filter((code) => this.loadable.has(code));
    const doubtful = new Set([...this.pages.values()].flatMap((each) => each.doubtful));
    const copies = scripts
      .filter((code) => modules.has(code) || doubtful.has(code))
      .map(({ name }) => this.copyOf(name));
    // A file in a legacy encoding does not say which, so its characters could not be kept.
    const editable = scripts.filter(({ name, text }) => isAscii(text) || rawText(folder.read(name)).isDecoded);
    const kinds = groupBy(
      editable,
      (code) => modules.has(code) && (code.links.isModule || !this.moduleGraph.classic.has(code))
    );
    const filesOf = (isModule: boolean): OutputFile[] =>
      (kinds.get(isModule) ?? []).map(({ name }) => ({ ...scriptIn(folder, name), isModule }));

    let done = 0;
    const onProgress = (file: string): void => this.options.onProgress?.(file, done++, editable.length + copies.length);
    const add = (path: string, code: string): void => void folder.write(path, Buffer.from(code));
    await Promise.all([
      lowerFiles({ files: copies }, lowerings.forAll, { isForSystemJs: true, onProgress }),
      lowerFiles({ files: filesOf(true) }, lowerings.forModules, { onProgress }),
      lowerFiles({ files: filesOf(false), add }, lowerings.forAll, { onProgress }),
    ]);
  }

  /** Writes the module and its source map again, under the names of the copy. */
  private copyOf(name: string): OutputFile {
    const { folder } = this;
    const [copy, code] = [copyNameOf(name), folder.read(name).toString()];
    if (folder.has(copy))
      throw new UsageError(
        `${folder.pathOf(copy)}: has the name that the copy of the module ${name} needs; rename one of the two`
      );
    const [map, comment] = [mapFileOf(folder, name, code), mapCommentOf(code)];
    const mapOfCopy = map && posix.join(posix.dirname(map), `${posix.basename(copy)}.map`);
    if (mapOfCopy) folder.write(mapOfCopy, folder.read(map));
    const url =
      comment &&
      !inlineMapOf(comment.url) &&
      comment.url.replace(/[^/]*$/, `${encodeURIComponent(posix.basename(copy))}.map`);
    folder.write(
      copy,
      Buffer.from(url ? code.slice(0, comment.start) + url + code.slice(comment.start + comment.url.length) : code)
    );
    this.copies.set(name, copy);
    return { ...scriptIn(folder, copy), shownAs: folder.pathOf(name) };
  }

  /** A browser that has only part of what the modules need must run none of them, or it would run those twice. */
  private guardEntries(): void {
    const { site, loads } = this.graph;
    const seen = new Set(site.pages.filter((page) => !this.pages.has(page)).flatMap(loads.rootsOf));
    for (const { entries, gaps } of this.pages.values())
      for (const [tag, code] of entries) {
        if (gaps.size === 1 || isInline(tag) || seen.has(code) || this.moduleGraph.classic.has(code)) continue;
        seen.add(code);
        const entry = scriptIn(this.folder, code.name);
        prepend(entry, importStatement(entry, checkFor([...gaps]).main) + INJECTED_LINE_MARK);
      }
  }

  private async lowerDocument(document: Document): Promise<void> {
    const { folder, inlineCopies } = this;
    const { forAll, forModules } = this.lowerings;
    const { injector } = this.options;
    const { name, text, parsed, isDecoded } = document;
    const modules = this.pages.get(document);
    for (const [tag, code] of modules?.entries ?? []) {
      const copy = isInline(tag) && singleScript((await forAll.of(code.text, folder.pathOf(name), 'system')).code!);
      if (copy) injector.add(copy);
      if (copy) inlineCopies.set(code, copy.main);
    }
    const ofModules = modules ? forModules : forAll;
    const markup = withText(
      document,
      await withInlineScriptsLowered(text, parsed, folder.pathOf(name), forAll, { isDecoded, ofModules })
    );
    if (!modules && markup.text.includes(IMPORTER.name))
      folder.write(posix.join(posix.dirname(name), IMPORTER.name), Buffer.from(IMPORTER.code));
    folder.write(
      name,
      markup.toBytes(modules ? withModuleScripts(markup, modules, inlineCopies, injector, folder) : markup.text)
    );
  }

  /** A copy needs all that its module needs, and its compiler's helpers need more. */
  private scanCopy({ name, links }: Code, copy: string): Code {
    return { ...scanCode(this.folder, copy, this.folder.read(copy).toString()), name, links };
  }

  private standInFor(code: Code): Code | undefined {
    const { project, notes } = this.options;
    if (this.loadable.has(code))
      return this.modules.has(code) ? this.scanCopy(code, this.copies.get(code.name)!) : undefined;
    if (code.usage.gaps.some((gap) => gap.kind === 'syntax' && project.targets.some((target) => hasGap(target, gap))))
      notes.noticeOn(code.file, 'this was not lowered, because no page or worker is seen to load it');
    return { ...code, usage: { ...code.usage, gaps: [] } };
  }

  /** Puts the copies in the place of a page's inline modules, and adds what the loader needs and lacks. */
  private withCopies(page: Document, modules: PageModules | undefined): Document {
    if (!modules) return page;
    const copied = page.parsed.scripts.filter(({ attributes }) => attributes[COPIED_ATTRIBUTE]);
    const originals = [...modules.entries.values()].filter((code) => this.inlineCopies.has(code));
    const copyFor = new Map(
      copied.map((tag, index) => [
        page.codeOf.get(tag)!,
        this.scanCopy(originals[index], this.inlineCopies.get(originals[index])!),
      ])
    );
    const loader = scanCode(this.folder, page.name, USES_OF_LOADER, 1);
    const foreign = modules.foreign.map(({ importer, url }): Code => {
      const gap: GapUse = {
        name: 'module-scripts',
        kind: 'impossible',
        table: 'web',
        offsets: [Math.max(0, importer.text.indexOf(url))],
      };
      // The importer's source map has moved on.
      const locate = importer.name === page.name ? importer.locate : locatorFor(importer.file, importer.text);
      return { ...importer, links: loader.links, locate, usage: { ...NO_USAGE, gaps: [gap] } };
    });
    return {
      ...page,
      codeOf: new Map([...page.codeOf].map(([tag, code]) => [tag, copyFor.get(code) ?? code])),
      inline: [
        ...page.inline.map((code) => copyFor.get(code) ?? code),
        { ...loader, usage: { ...loader.usage, provides: ['dynamic-import'] } },
        ...foreign,
      ],
    };
  }
}
