// What each page and each worker of a site can run. The time that this takes grows with the site, not with its square.
import { areModern, NO_USAGE, type Usage } from '../scan/usage';
import { memoize } from '../util/collections';
import { reachableFromAll, unionsOfReachable } from '../util/graph';
import type { Code } from './code';
import type { Document } from './documents';
import type { Loads } from './loads';
import type { Site } from './site';
import { IS_OPEN, UsageBits } from './usage-bits';
import { handsOverModules, type WorkerEntries } from './worker-entries';

/** A script, or a group of vertices. Many scripts can lead to one group, such as all the files that have some name. */
type Vertex = Code | Vertex[];

export interface RealmUsage {
  /** What all of its code uses. Realms that use the same share one array. */
  usages: Usage[];
  /** Whether it would run nothing in a browser without the syntax of ES2015. */
  isModern: boolean;
}

const isCode = (vertex: Vertex): vertex is Code => !Array.isArray(vertex);

export class Realms {
  /** The scripts that no page or worker is known to load, and the code of fragments. They count for every page. */
  readonly untraced: Code[];
  private readonly bits = new UsageBits();
  private readonly unions: Map<Vertex, bigint>;
  /** All that any page may load. */
  private readonly anyPage: Vertex[];
  /** All that a worker may load by a URL that it computes. */
  private readonly anyChunk: Code[];

  constructor(
    site: Site,
    private readonly loads: Loads,
    private readonly workers: WorkerEntries
  ) {
    const { known, guessed, onPages } = workers;
    const pages = site.pages.map(this.startOfPage);
    const traced = new Set(this.codeFrom([...pages, ...known]));
    this.untraced = [...loads.files.filter((script) => !traced.has(script)), ...site.fragments.flatMap(loads.rootsOf)];
    this.anyPage = [...pages, this.untraced];
    this.anyChunk = loads.files.filter(
      (script) => !known.has(script) && (!onPages.has(script) || handsOverModules(script))
    );
    this.unions = unionsOfReachable<Vertex>([this.anyPage, this.anyChunk, ...known, ...guessed], this.next, (vertex) =>
      isCode(vertex) ? this.bits.of(vertex) : 0n
    );
  }

  /** For a page outside the folder. */
  get ofAnyPage(): RealmUsage {
    return { usages: this.usagesOf(this.unions.get(this.anyPage)!), isModern: false };
  }

  ofPage(page: Document): RealmUsage {
    const start = this.startOfPage(page);
    const isModern = areModern(this.loads.rootsOf(page).map(({ usage }) => usage));
    // A router can go from one page to any other without a reload.
    if (this.unions.get(start)! & IS_OPEN) return { ...this.ofAnyPage, isModern };
    const alone = this.untraced.length ? undefined : this.loneScriptOf(start);
    return { usages: alone ? this.usagesAlone(this.bits.of(alone)) : this.usagesOf(this.bitsOfPage(page)), isModern };
  }

  ofWorker(worker: Code): RealmUsage {
    const bits = this.unions.get(worker)!;
    const mayLoadAny = bits & IS_OPEN && !this.workers.serviceWorkers.has(worker);
    const usages = mayLoadAny
      ? this.usagesOf(bits | this.unions.get(this.anyChunk)!)
      : (this.loneScriptOf([worker]) ? this.usagesAlone : this.usagesOf)(bits);
    return { usages, isModern: worker.usage.isModern };
  }

  /** What a page uses without leaving it for another. */
  usageWithin(page: Document): Usage {
    return this.bits.toUsage(this.bitsOfPage(page));
  }

  /** The scripts that these pages can be shown to load. */
  codeOfPages(pages: Document[]): Code[] {
    return this.codeFrom(pages.map(this.startOfPage));
  }

  /** These scripts, and those that they can be shown to load. */
  codeFrom(starts: Vertex[]): Code[] {
    return reachableFromAll(starts, this.next).filter(isCode);
  }

  private bitsOfPage(page: Document): bigint {
    return this.unions.get(this.startOfPage(page))! | this.unions.get(this.untraced)!;
  }

  /** `NO_USAGE` makes it a program of several scripts, which can read each other's top-level variables. */
  private readonly usagesAlone = memoize((bits: bigint): Usage[] => [this.bits.toUsage(bits)]);
  private readonly usagesOf = memoize((bits: bigint): Usage[] => [this.bits.toUsage(bits), NO_USAGE]);

  private loneScriptOf(start: Vertex[]): Code | undefined {
    const [first] = start.filter(isCode);
    const isOnlyFirst = (vertex: Vertex): boolean => vertex === first || (!isCode(vertex) && vertex.every(isOnlyFirst));
    return first && start.every(isOnlyFirst) && this.next(first).every(isOnlyFirst) ? first : undefined;
  }

  /** A script that names a worker starts it, and does not run it itself. */
  private readonly withoutWorkers = memoize((group: Code[]) => group.filter((each) => !this.workers.known.has(each)));

  private readonly groupsNamedIn = (urls: string[]): Code[][] =>
    [...new Set(urls.map(this.loads.named))].map(this.withoutWorkers);

  private readonly startOfPage = memoize((page: Document): Vertex[] => [
    ...this.loads.rootsOf(page),
    ...page.framed,
    ...this.groupsNamedIn(page.mentions),
  ]);

  private readonly next = memoize((vertex: Vertex): Vertex[] => {
    if (!isCode(vertex)) return vertex;
    const [imports, named] = [this.loads.importsOf(vertex), this.groupsNamedIn(vertex.links.mentions)];
    if (!this.isOfServiceWorker(vertex)) return [...imports, ...named];
    // A service worker names the scripts that it caches, but does not run them.
    return vertex.links.isOpen
      ? [...imports, ...named.flat().filter((each) => !this.workers.onPages.has(each))]
      : imports;
  });

  private isOfServiceWorker(script: Code): boolean {
    return this.workers.ofServiceWorkers.has(script) && !this.workers.onPages.has(script);
  }
}
