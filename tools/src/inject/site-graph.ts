// Which of a site's scripts run where.
import type { Code } from './code';
import type { Folder } from './folder';
import { Loads } from './loads';
import { Realms } from './realms';
import type { Site } from './site';
import { findWorkerEntries, type WorkerEntries } from './worker-entries';

export class SiteGraph {
  readonly loads: Loads;
  readonly entries: WorkerEntries;
  readonly workers: Code[];
  readonly realms: Realms;

  constructor(
    readonly site: Site,
    readonly folder: Folder
  ) {
    this.loads = new Loads(site, folder);
    this.entries = findWorkerEntries([...site.pages, ...site.fragments], this.loads);
    this.workers = [...new Set([...this.entries.known, ...this.entries.guessed])];
    this.realms = new Realms(site, this.loads, this.entries);
  }
}
