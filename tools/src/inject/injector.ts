// Gives the pages and the workers of a site their scripts.
import { posix } from 'node:path';
import { idOf } from '../catalog/catalog';
import { integrityOf, obstacleToLoader, type Tag, tagFor, tagText, withTag } from '../html/tag';
import { baseAt, destinationOf, isFromRoot, isOnOtherOrigin, urlOf, urlUnder } from '../html/urls';
import { scriptsOnDemand } from '../on-demand/scripts';
import { placeScript } from '../pipeline/place';
import { type Script, scriptFor, select } from '../pipeline/select';
import type { Project } from '../project/project';
import { needsThatCount } from '../scan/program';
import { asWorker, type Usage } from '../scan/usage';
import { type PageScripts, singleScript } from '../script/files';
import { contentsOf, partsOf, type Selection } from '../script/selection';
import { isNamelessWorklet } from '../script/worklets';
import { memoize } from '../util/collections';
import { UsageError } from '../util/errors';
import type { Code } from './code';
import type { Document } from './documents';
import type { Folder } from './folder';
import type { Notes } from './notes';
import { INJECTED_LINE_MARK, scriptIn } from './output';
import type { RealmUsage } from './realms';

export class Injector {
  private readonly added = new Set<string>();
  private readonly scripts = new Map<string, Promise<Script>>();

  constructor(
    private readonly folder: Folder,
    private readonly project: Project,
    private readonly notes: Notes,
    private readonly base: string | undefined
  ) {}

  /** The files that have been added. */
  get files(): string[] {
    return [...this.added].sort();
  }

  readonly selectionOf = memoize((usages: Usage[]) => select(this.project, { targets: this.project.targets, usages }));

  /** Pages of one kind get the same features. */
  readonly kindOf = memoize(async (usages: Usage[]): Promise<string> => {
    const selection = await this.selectionOf(usages);
    return JSON.stringify([contentsOf(selection).features, selection.gaps, this.conditionsOf(usages, selection)]);
  });

  /** Returns the file in the page's new tag, unless the page needs nothing. */
  async injectPage(page: Document, realm: RealmUsage): Promise<string | undefined> {
    const { name, text, parsed } = page;
    const script = parsed.firstPlace === undefined ? undefined : await this.scriptFor(realm);
    if (!script?.code) return void this.folder.write(name, page.toBytes(text));
    const scripts = await this.scriptsOfPage(page, script);
    const tag = this.tagIn(page, scripts);
    this.add(scripts);
    this.addBesideLinks(page, tag, scripts);
    this.folder.write(name, page.toBytes(withTag(text, parsed, tag)));
    return scripts.main;
  }

  /** Returns the worker's features. */
  async injectWorker({ name, links }: Code, realm: RealmUsage, isOnlyWorker: boolean): Promise<string[]> {
    const script = await this.scriptFor(isOnlyWorker ? { ...realm, usages: asWorker(realm.usages) } : realm);
    if (!script.code) return [];
    const own = singleScript(script.code);
    const entry = { ...scriptIn(this.folder, name), hasImports: links.staticImports.length > 0 };
    placeScript({ add: () => this.add(own) }, script.code, [entry], { path: own.main, mark: INJECTED_LINE_MARK });
    return partsOf(script.selection);
  }

  /** The tag for pages that are not in the folder. It is empty if they need nothing. */
  async tagFor(realm: RealmUsage): Promise<string> {
    const script = await this.scriptFor(realm);
    if (!script.code) return '';
    const scripts = this.project.options.onDemand ? await this.loaderOf(script) : this.singleOf(script);
    this.add(scripts);
    return tagText({ url: urlUnder(this.base ?? '/', scripts.main) });
  }

  /** A loader's scripts depend on how a feature is used, since a repair is left out where its fault is out of reach. */
  private conditionsOf(usages: Usage[], { features }: Selection): string[] {
    const ids = new Set(this.project.options.onDemand ? features.map(idOf) : []);
    const needs = usages
      .flatMap((usage) => usage.needs)
      .filter(({ id }) => ids.has(id))
      .filter(needsThatCount(usages));
    return [
      ...new Set(
        needs.map(({ id, part, unlessPresent, isOutOfReach }) => [id, part, unlessPresent, isOutOfReach].join())
      ),
    ].sort();
  }

  private readonly singleOf = memoize(({ code }: Script) => singleScript(code));
  private readonly loaderOf = memoize((script: Script) => scriptsOnDemand(this.project, script));

  private async scriptFor({ usages, isModern }: RealmUsage): Promise<Script> {
    const { project, scripts } = this;
    const { targets } = project;
    const [kind, { features }] = [await this.kindOf(usages), await this.selectionOf(usages)];
    const key = JSON.stringify([kind, features, isModern, isNamelessWorklet(usages, targets)]);
    if (!scripts.has(key)) scripts.set(key, scriptFor(project, { targets, usages, isModern }));
    return scripts.get(key)!;
  }

  urlIn({ name, parsed }: Pick<Document, 'name' | 'parsed'>, file: string): string {
    return this.base === undefined ? urlOf(file, name, parsed, this.folder.has) : urlUnder(this.base, file);
  }

  private async scriptsOfPage(page: Document, script: Script): Promise<PageScripts> {
    const single = this.singleOf(script);
    if (!this.project.options.onDemand) return single;
    const obstacle = obstacleToLoader(page.parsed, this.urlIn(page, single.main));
    if (obstacle)
      this.notes.noticeOn(
        this.folder.pathOf(page.name),
        `this gets the single script and no loader, because ${obstacle}`
      );
    return obstacle ? single : this.loaderOf(script);
  }

  private tagIn(page: Document, { main, files }: PageScripts): Tag {
    const path = this.folder.pathOf(page.name);
    const url = this.urlIn(page, main);
    const tag = tagFor(page.parsed, url, files[main]);
    if (!tag)
      throw new UsageError(
        `${path}: its Content-Security-Policy would block the script ${url}. Add '${integrityOf(files[main])}' to its script-src, ` +
          "or use a nonce, or allow that URL without 'strict-dynamic'"
      );
    if (this.base === undefined && isOnOtherOrigin(url))
      this.notes.noticeOn(
        path,
        `the new tag points to ${url}, beside the page's own scripts. If the folder is served elsewhere, pass --base`
      );
    return tag;
  }

  add({ files }: PageScripts, subfolder = '.'): void {
    for (const [name, code] of Object.entries(files)) {
      const file = posix.join(subfolder, name);
      if (!this.added.has(file)) this.folder.write(file, Buffer.from(code));
      this.added.add(file);
    }
  }

  /** A relative URL leads elsewhere when a symbolic link shows the page in another folder. */
  private addBesideLinks({ name, parsed }: Document, { url }: Tag, scripts: PageScripts): void {
    const { disk } = this.folder;
    for (const link of isFromRoot(url) ? [] : disk.namesOf(name).slice(1)) {
      const destination = destinationOf(url, link, baseAt(parsed, parsed.firstPlace));
      if (!/^(\.\.)?\//.test(destination)) this.add(scripts, disk.realOf(posix.dirname(destination)));
    }
  }
}
