// `esfill inject`: adds polyfills to the finished output of any build.
import { resolve } from 'node:path';
import { MemoryCache } from '../cache';
import { checkOptions, type PluginOptions } from '../core/options';
import { scriptTag, withFirstScript } from '../core/page';
import { addressOf } from '../core/page-addresses';
import { type PageScripts, scriptsOnDemand, singleScript } from '../core/page-scripts';
import { Project, type Script } from '../core/project';
import { UsageError } from '../errors';
import { type Report, reportOn } from '../scan/scan';
import { requestsOf } from '../scan/program';
import { gzippedLength } from '../script/size';
import { requireOriginals, updateCompressedCopies } from './compressed';
import { updateDigests } from './digests';
import { type Change, Folder } from './folder';
import { allowsScript } from './policy';
import { updateAngularManifest, updateLists } from './precache';
import { findRealms, type Realms } from './realms';
import { type Code, readSite, type SitePage } from './site';
import { importStatement, injectLine } from './workers';

export interface InjectOptions extends Omit<PluginOptions, 'replaceCoreJs' | 'why'> {
  /** The path or URL at which the folder is served. By default, it is inferred from each page's own scripts. */
  base?: string;
  /**
   * Also makes a script for pages that are not in the folder, and returns its `tag`. The folder then does not need a
   * page.
   */
  withTag?: boolean;
  /** Changes no file. */
  dryRun?: boolean;
}

export interface Injection extends Pick<Report, 'features' | 'unsupported'> {
  /** For the template of pages that a server renders. Empty if they need nothing. */
  tag?: string;
  pages: { file: string; script?: string }[];
  workers: { file: string; features: string[] }[];
  /** The new files, with their sizes gzipped. */
  scripts: { file: string; gzipped: number }[];
  changes: Change[];
  /** False after a dry run, and after a failed check. */
  isWritten: boolean;
  warnings: string[];
}

/** Above this many scripts, building them is slow and browsers can reuse few of them, so all pages share one. */
const MAX_PAGE_SCRIPTS = 8;

class Injector {
  /** Keyed by the features that a page needs. */
  private readonly made = new Map<string, PageScripts>();
  private readonly added = new Set<string>();

  constructor(
    private readonly folder: Folder,
    private readonly project: Project,
    private readonly options: InjectOptions
  ) {}

  get scripts(): string[] {
    return [...this.added].sort();
  }

  async injectPages({ pages, anyPage, modernPages }: Realms): Promise<Injection['pages']> {
    const kinds = new Set([...pages.values()].map((realm) => this.project.featuresFor(this.usedBy(realm)).join()));
    const results = [];
    for (const [page, realm] of pages) {
      const hasCode = page.parsed.firstPlace !== undefined;
      const isShared = kinds.size > MAX_PAGE_SCRIPTS;
      const script = hasCode ? await this.addScriptFor(isShared ? anyPage : realm, modernPages.has(page)) : undefined;
      this.folder.write(page.name, page.toBytes(script ? this.withTag(page, script) : page.html));
      results.push({ file: page.name, script });
    }
    return results;
  }

  async injectWorkers({ workers }: Realms): Promise<Injection['workers']> {
    const results = [];
    for (const [{ name, links, usage }, realm] of workers) {
      const script = await this.scriptFor(realm, usage.isModern);
      // A module's imports run before its body, so the script has to be its first import.
      if (script.code)
        injectLine(
          this.folder,
          name,
          links.hasImportStatements ? importStatement(name, this.add(singleScript(script))) : script.code
        );
      results.push({ file: name, features: script.features });
    }
    return results;
  }

  /** Returns the file for a page's tag, unless the page needs nothing. */
  async addScriptFor(realm: Code[], isModern = false): Promise<string | undefined> {
    const script = await this.scriptFor(realm, isModern);
    if (!script.code) return undefined;
    const key = `${script.wanted} ${isModern}`;
    if (!this.made.has(key))
      this.made.set(key, this.options.onDemand ? await scriptsOnDemand(this.project, script) : singleScript(script));
    return this.add(this.made.get(key)!);
  }

  private scriptFor(realm: Code[], isModern: boolean): Promise<Script> {
    return this.project.scriptOfScan(
      realm.map(({ usage }) => usage),
      this.project.targets,
      isModern
    );
  }

  private usedBy(realm: Code[]): string[] {
    return requestsOf(
      realm.map(({ usage }) => usage),
      this.project.targets
    );
  }

  private add({ main, files }: PageScripts): string {
    for (const [file, code] of Object.entries(files)) {
      this.folder.write(file, Buffer.from(code));
      this.added.add(file);
    }
    return main;
  }

  private withTag({ name, html, parsed }: SitePage, script: string): string {
    if (!allowsScript(parsed))
      throw new UsageError(
        `${this.folder.pathOf(name)}: its Content-Security-Policy would block the script; allow 'self' without 'strict-dynamic', or use a nonce`
      );
    return withFirstScript(html, parsed, addressOf(script, name, parsed, this.folder.has, this.options.base));
  }
}

/** Updates the digests, manifests and compressed copies of the files that have changed. */
function updateCompanions(
  folder: Folder,
  { serviceWorkers, workers, pages, anyPage }: Realms,
  scripts: string[]
): void {
  const ofPages = new Set([...pages.keys(), ...anyPage].map(({ name }) => name));
  for (const { name } of new Set(serviceWorkers.flatMap((worker) => workers.get(worker)!)))
    updateLists(folder, name, scripts, (file) => ofPages.has(file));
  for (const file of folder.files.filter((name) => /(^|\/)ngsw\.json$/.test(name)))
    updateAngularManifest(folder, file, scripts);
  updateDigests(folder);
  updateCompressedCopies(folder);
}

/** Throws a UsageError, and changes nothing, if the polyfills cannot be added safely. */
export async function inject(path: string, options: InjectOptions = {}): Promise<Injection> {
  const { base, withTag, dryRun, ...shared } = options;
  const folder = new Folder(path);
  const project = new Project(checkOptions(shared, ''), resolve(path), new MemoryCache());
  const warnings = [
    ...project.notices,
    ...folder.skipped.map((link) => `${folder.pathOf(link)} is a link to a folder elsewhere, and was left alone`),
  ];
  requireOriginals(folder);
  const site = readSite(folder, (warning) => warnings.push(warning));
  if (!site.pages.length && !(withTag && site.scripts.size))
    throw new UsageError(
      `${path}: has no HTML page. If a server renders the pages, add --json and --base, and put the tag that this prints in their template. For a program with no page, use \`esfill build\``
    );

  const realms = findRealms(site);
  for (const { file } of realms.startLostWorkers)
    warnings.push(`${file} starts a worker that was not found in the folder, and that gets no polyfills`);
  const injector = new Injector(folder, project, options);
  const pages = await injector.injectPages(realms);
  const workers = await injector.injectWorkers(realms);
  const forAnyPage = withTag ? await injector.addScriptFor(realms.anyPage) : undefined;
  updateCompanions(folder, realms, injector.scripts);

  const { features, unsupported } = reportOn(
    [...site.scripts.values(), ...site.pages.flatMap(({ inline }) => inline)],
    project.targets
  );
  const gaps = unsupported.filter((gap) => !project.isAccepted(gap));
  const changes = folder.changes();
  const isWritten = !dryRun && !(options.check && gaps.length);
  if (isWritten) folder.commit();
  return {
    tag: withTag ? (forAnyPage ? scriptTag((base ?? '/').replace(/\/?$/, '/') + forAnyPage) : '') : undefined,
    pages,
    workers,
    scripts: injector.scripts.map((file) => ({ file, gzipped: gzippedLength(folder.read(file).toString()) })),
    changes,
    isWritten,
    features,
    unsupported: gaps,
    warnings,
  };
}
