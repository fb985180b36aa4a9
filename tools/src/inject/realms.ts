// Which scripts each page and each worker can load.
import { posix } from 'node:path';
import { fileAt } from '../core/page-addresses';
import { reachableFrom, reachableFromAll } from '../graph';
import { areModern } from '../scan/usage';
import type { Code, Site, SitePage } from './site';

const SERVICE_WORKER = /\bskipWaiting\b|addEventListener\(\s*["'`](activate|fetch|install|push)["'`]/;
const TAKES_MESSAGES =
  /\b(importScripts|onconnect|onmessage|postMessage|registerProcessor)\b|addEventListener\(\s*["'`](connect|message)["'`]/;

/** Matches a chunk that only registers its modules with a bundler's runtime, and so cannot be a worker's entry. */
const HANDS_OVER_MODULES = /^[^]{0,400}?(\|\|\s*|\|\|=\s*)\[\]\)\.push\(\[/;

export interface Realms {
  pages: Map<SitePage, Code[]>;
  /** The pages on which no script would run in a browser without the syntax of ES2015. */
  modernPages: Set<SitePage>;
  /** Keyed by each worker's entry script. */
  workers: Map<Code, Code[]>;
  serviceWorkers: Code[];
  /** The scripts that a page outside the folder may load. */
  anyPage: Code[];
  /** Scripts that start a worker which was not found. */
  startLostWorkers: Code[];
}

class Graph {
  readonly files: Code[];
  readonly all: Code[];
  private readonly byBaseName = new Map<string, Code[]>();

  constructor(private readonly site: Site) {
    this.files = [...site.scripts.values()];
    this.all = [...this.files, ...site.pages.flatMap(({ inline }) => inline)];
    for (const script of this.files) {
      const name = posix.basename(script.name);
      this.byBaseName.set(name, [...(this.byBaseName.get(name) ?? []), script]);
    }
  }

  named(names: string[]): Code[] {
    return names.flatMap((name) => this.byBaseName.get(name) ?? []);
  }

  at(addresses: string[], from: string, base?: string): Code[] {
    const { scripts } = this.site;
    return addresses.flatMap(
      (address) => scripts.get(fileAt(address, from, base, (path) => scripts.has(path)) ?? '') ?? []
    );
  }

  /** The scripts that a page runs directly. */
  rootsOf({ name, parsed, inline }: SitePage): Code[] {
    const addresses = parsed.scripts.flatMap(({ attributes }) => attributes.src ?? attributes.href ?? []);
    return [...inline, ...this.at(addresses, name, parsed.base?.href)];
  }

  importsOf(script: Code): Code[] {
    return this.at(script.links.imports, script.name);
  }
}

export function findRealms(site: Site): Realms {
  const graph = new Graph(site);
  const onPages = new Set(
    reachableFromAll(
      site.pages.flatMap((page) => graph.rootsOf(page)),
      (script) => graph.importsOf(script)
    )
  );
  const imported = new Set(graph.all.flatMap((script) => graph.importsOf(script)));
  const loose = graph.files.filter(
    (script) => !onPages.has(script) && !imported.has(script) && !HANDS_OVER_MODULES.test(script.text)
  );

  // Bundlers often build a worker's address at run time. In that case, every script that looks like a worker gets
  // polyfills.
  const named = graph.named(graph.all.flatMap(({ links }) => links.workers));
  const serviceWorkers = [...new Set([...named, ...loose])].filter(({ text }) => SERVICE_WORKER.test(text));
  const startUnknown = graph.all.filter(({ links }) => links.hasUnknownWorker);
  const guessed = startUnknown.length ? loose.filter(({ text }) => TAKES_MESSAGES.test(text)) : [];
  const sure = new Set([...named, ...serviceWorkers]);

  const loadsOf = (script: Code): Code[] => [
    ...graph.importsOf(script),
    // A service worker names the scripts that it caches, but does not run them.
    ...graph
      .named(script.links.mentions)
      .filter((other) => !sure.has(other) && !(serviceWorkers.includes(script) && onPages.has(other))),
  ];
  const loadsOfPage = (page: SitePage): Code[] =>
    reachableFromAll(
      [...graph.rootsOf(page), ...graph.named(page.mentions).filter((script) => !sure.has(script))],
      loadsOf
    );
  const loadsOfWorker = (worker: Code): Code[] =>
    reachableFrom(worker, (script) =>
      serviceWorkers.includes(script) && !script.links.isOpen ? graph.importsOf(script) : loadsOf(script)
    );

  const ofPages = new Map(site.pages.map((page) => [page, loadsOfPage(page)]));
  const traced = new Set([...[...ofPages.values()].flat(), ...[...sure].flatMap(loadsOfWorker)]);
  const untraced = graph.files.filter((script) => !traced.has(script));
  const anyPage = [...new Set([...[...ofPages.values()].flat(), ...reachableFromAll(untraced, loadsOf)])];
  const isOpen = (scripts: Code[]): boolean => scripts.some(({ links }) => links.isOpen);

  // A router can go from one page to any other without a reload.
  const realmOfPage = (scripts: Code[]): Code[] =>
    isOpen(scripts) ? anyPage : [...new Set([...scripts, ...untraced])];
  function realmOfWorker(worker: Code): Code[] {
    const scripts = loadsOfWorker(worker);
    const mayLoadAny = isOpen(scripts) && !serviceWorkers.includes(worker);
    return mayLoadAny
      ? [
          ...new Set([
            ...scripts,
            ...graph.files.filter(
              (script) => !sure.has(script) && (!onPages.has(script) || HANDS_OVER_MODULES.test(script.text))
            ),
          ]),
        ]
      : scripts;
  }
  return {
    pages: new Map([...ofPages].map(([page, scripts]) => [page, realmOfPage(scripts)])),
    modernPages: new Set(site.pages.filter((page) => areModern(graph.rootsOf(page).map(({ usage }) => usage)))),
    workers: new Map([...sure, ...guessed].map((worker) => [worker, realmOfWorker(worker)])),
    serviceWorkers,
    anyPage,
    startLostWorkers: guessed.length ? [] : startUnknown,
  };
}
