// Gives each page and each worker of a site its polyfills, in the site's `Folder`.
import { describeUnreached } from '../project/unreached-workers';
import { partsOf } from '../script/selection';
import type { Progress } from '../util/progress';
import type { Injector } from './injector';
import type { Notes } from './notes';
import type { SiteGraph } from './site-graph';

export interface Placed {
  /** For the template of pages that a server renders. Empty if they need nothing. */
  tag?: string;
  pages: { file: string; script?: string }[];
  workers: { file: string; features: string[] }[];
}

/** Above this many scripts, building them is slow and browsers can reuse few of them, so all pages share one. */
const MAX_PAGE_SCRIPTS = 8;

export class SiteEditor {
  constructor(
    private readonly graph: SiteGraph,
    private readonly injector: Injector,
    private readonly notes: Notes,
    private readonly options: { withTag?: boolean; onProgress?: Progress }
  ) {}

  async edit(): Promise<Placed> {
    const placed = {
      tag: await this.tagForTemplates(),
      pages: await this.injectPages(),
      workers: await this.injectWorkers(),
    };
    await this.checkFrames();
    return placed;
  }

  private async injectPages(): Promise<Placed['pages']> {
    const { injector } = this;
    const { site, realms } = this.graph;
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
    for (const { script, start } of this.graph.entries.unreached) {
      const { file, line } = script.locate(start.offsets[0]);
      this.notes.leave('unreached-worker', `${file}:${line}`, describeUnreached(start));
    }
    const results = [];
    for (const worker of this.graph.workers)
      results.push({
        file: worker.name,
        features: await this.injector.injectWorker(
          worker,
          this.graph.realms.ofWorker(worker),
          !this.graph.entries.onPages.has(worker)
        ),
      });
    return results;
  }

  private async tagForTemplates(): Promise<string | undefined> {
    const { options } = this;
    const { site, folder } = this.graph;
    const tag = options.withTag || site.templates.length ? await this.injector.tagFor(this.graph.realms.ofAnyPage) : '';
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
    for (const { name, parsed, framed, framedUrls } of this.graph.site.pages) {
      const code = [...framed, ...this.graph.loads.at(framedUrls, name, parsed.base?.href)];
      const usages = this.graph.realms.codeFrom(code).map(({ usage }) => usage);
      if (!code.length || !partsOf(await this.injector.selectionOf(usages)).length) continue;
      const tag = await this.injector.tagFor(this.graph.realms.ofAnyPage);
      const [script] = /esfill-\w+\.js/.exec(tag)!;
      if (!framedUrls.some((url) => url.endsWith(script)))
        this.notes.leave(
          'srcdoc',
          this.graph.folder.pathOf(name),
          `the code in a srcdoc attribute needs polyfills of its own; put ${tag} first in it`
        );
    }
  }
}
