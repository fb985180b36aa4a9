// Makes all the edits that a site needs, in its `Folder`, and checks them.
import type { GapFinding } from '../gaps/report';
import type { Project } from '../project/project';
import { describeUnreached } from '../project/unreached-workers';
import { partsOf } from '../script/selection';
import type { Place } from '../sources/scanned-file';
import type { Progress } from '../util/progress';
import type { Code } from './code';
import type { Folder } from './folder';
import { Injector } from './injector';
import { Loads } from './loads';
import { updateManifests } from './manifests';
import type { Notes } from './notes';
import { Realms } from './realms';
import type { Site } from './site';
import { gapsOfSite } from './site-gaps';
import { checkOtherHashes, removeOldScripts } from './stale';
import { verify } from './verify';
import { findWorkerEntries, type WorkerEntries } from './worker-entries';

export interface Placed {
  /** For the template of pages that a server renders. Empty if they need nothing. */
  tag?: string;
  pages: { file: string; script?: string }[];
  workers: { file: string; features: string[] }[];
}

/** Above this many scripts, building them is slow and browsers can reuse few of them, so all pages share one. */
const MAX_PAGE_SCRIPTS = 8;

export class SiteEditor {
  readonly loads: Loads;
  private readonly entries: WorkerEntries;
  private readonly workers: Code[];
  private readonly realms: Realms;
  readonly injector: Injector;

  constructor(
    private readonly site: Site,
    private readonly folder: Folder,
    private readonly project: Project,
    private readonly notes: Notes,
    private readonly options: { base?: string; withTag?: boolean; onProgress?: Progress }
  ) {
    this.loads = new Loads(site, folder);
    this.entries = findWorkerEntries([...site.pages, ...site.fragments], this.loads);
    this.workers = [...new Set([...this.entries.known, ...this.entries.guessed])];
    this.realms = new Realms(site, this.loads, this.entries);
    this.injector = new Injector(folder, project, notes, options.base);
  }

  gaps(): GapFinding<Place>[] {
    return gapsOfSite(this.site.pages, this.workers, this.loads, this.realms, this.project.gapOptionsFor());
  }

  async edit(): Promise<Placed> {
    const { site, folder, notes } = this;
    const placed = {
      tag: await this.tagForTemplates(),
      pages: await this.injectPages(),
      workers: await this.injectWorkers(),
    };
    for (const { name, text, toBytes } of site.fragments) folder.write(name, toBytes(text));
    await this.checkFrames();
    this.updateManifests();
    removeOldScripts(folder, this.injector.files);
    checkOtherHashes(folder, notes);
    const tagged = new Set(placed.pages.filter(({ script }) => script).map(({ file }) => file));
    verify(
      folder,
      [...site.pages, ...site.fragments].map(({ name }) => name),
      tagged
    );
    return placed;
  }

  private async injectPages(): Promise<Placed['pages']> {
    const { site, realms, injector } = this;
    const kinds = new Set<string>();
    for (const page of site.pages.filter(({ parsed }) => parsed.firstPlace !== undefined))
      if (kinds.size <= MAX_PAGE_SCRIPTS) kinds.add(await injector.kindOf(realms.ofPage(page).usages));
    const isShared = kinds.size > MAX_PAGE_SCRIPTS;
    const results = [];
    for (const page of site.pages) {
      this.options.onProgress?.(page.name, results.length, site.pages.length);
      const { usages, isModern } = realms.ofPage(page);
      const script = await injector.injectPage(page, { usages: isShared ? realms.ofAnyPage.usages : usages, isModern });
      results.push({ file: page.name, script });
    }
    return results;
  }

  private async injectWorkers(): Promise<Placed['workers']> {
    for (const { script, start } of this.entries.unreached) {
      const { file, line } = script.locate(start.offsets[0]);
      this.notes.leave('unreached-worker', `${file}:${line}`, describeUnreached(start));
    }
    const results = [];
    for (const worker of this.workers)
      results.push({
        file: worker.name,
        features: await this.injector.injectWorker(
          worker,
          this.realms.ofWorker(worker),
          !this.entries.onPages.has(worker)
        ),
      });
    return results;
  }

  private async tagForTemplates(): Promise<string | undefined> {
    const { site, folder, options } = this;
    const tag = options.withTag || site.templates.length ? await this.injector.tagFor(this.realms.ofAnyPage) : '';
    const [script] = /esfill-\w+\.js/.exec(tag) ?? [];
    for (const name of site.templates.filter((each) => script && !folder.read(each).includes(script)))
      this.notes.leave(
        'template',
        folder.pathOf(name),
        `a template is neither scanned nor edited. If this makes a page, put ${tag} before its first script`
      );
    return options.withTag ? tag : undefined;
  }

  /** The page in a `srcdoc` has globals of its own. */
  private async checkFrames(): Promise<void> {
    for (const { name, parsed, framed, framedUrls } of this.site.pages) {
      const code = [...framed, ...this.loads.at(framedUrls, name, parsed.base?.href)];
      const usages = this.realms.codeFrom(code).map(({ usage }) => usage);
      if (!code.length || !partsOf(await this.injector.selectionOf(usages)).length) continue;
      const tag = await this.injector.tagFor(this.realms.ofAnyPage);
      const [script] = /esfill-\w+\.js/.exec(tag)!;
      if (!framedUrls.some((url) => url.endsWith(script)))
        this.notes.leave(
          'srcdoc',
          this.folder.pathOf(name),
          `the code in a srcdoc attribute needs polyfills of its own; put ${tag} first in it`
        );
    }
  }

  private updateManifests(): void {
    const { site, folder, realms } = this;
    const ofPages = new Set(
      [...site.pages, ...realms.codeOfPages(site.pages), ...realms.untraced].map(({ name }) => name)
    );
    const offline = {
      folder,
      scripts: this.injector.files,
      base: this.options.base,
      isOfPages: (file: string) => ofPages.has(file),
    };
    updateManifests(
      site,
      [...this.entries.ofServiceWorkers].map(({ name }) => name),
      offline,
      this.notes
    );
  }
}
