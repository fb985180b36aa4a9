// The options, the targets and the caches, which last from one build of a project to the next.
import { extname } from 'node:path';
import { DiskCache } from '../cache/cache';
import { Results } from '../cache/results';
import { CoreJsReplacement } from '../core-js/replacement';
import { Extras } from '../extras/extras';
import { Acceptance } from '../gaps/acceptance';
import type { GapOptions } from '../gaps/check';
import { Lowering } from '../lower/lowering';
import { planFor } from '../lower/plan';
import type { Usage } from '../scan/usage';
import { resolveTargets } from '../targets/query';
import { idsLacking, isBrowser, isV8, type Target } from '../targets/targets';
import { hashOf } from '../util/hash';
import type { PluginOptions } from './options';
import { WorkerWatch } from './unreached-workers';

export class Project {
  readonly targets: Target[];
  /** Server code needs no polyfills for browser targets. */
  readonly serverTargets: Target[];
  readonly notices: string[] = [];
  readonly coreJs: CoreJsReplacement | undefined;
  readonly results: Results;
  readonly workers = new WorkerWatch();
  readonly acceptance: Acceptance;
  readonly extras: Extras;
  /** Changes whenever the same code would get a different script. */
  readonly fingerprint: string;
  private readonly lowerings = new Map<Target[], Lowering>();
  private readonly notify = (notice: string): void => void (this.notices.includes(notice) || this.notices.push(notice));

  /** A command keeps no cache on disk, and looks for the modules of the option `polyfills` from the current folder first. */
  constructor(
    readonly options: PluginOptions,
    readonly root: string,
    { isCommand = false } = {}
  ) {
    const [cache, home] = [new DiskCache(root), isCommand ? process.cwd() : root];
    const { notify } = this;
    this.results = new Results(isCommand ? undefined : cache);
    this.targets = resolveTargets(options.targets, root, notify);
    this.serverTargets = this.targets.filter((target) => !isBrowser(target) || target.engine === 'phantomjs');
    this.coreJs = options.replaceCoreJs ? new CoreJsReplacement(this.targets, cache) : undefined;
    this.acceptance = new Acceptance(options.accept);
    const [{ results }, { accepts }] = [this, this.acceptance];
    this.extras = new Extras(options, this.targets, { folders: [...new Set([home, root])], results, notify, accepts });
    const baselines = [this.targets, this.serverTargets].map((each) => [idsLacking(each), each.every(isV8)]);
    const { include, exclude, onDemand } = options;
    this.fingerprint = hashOf(results.codeHash, baselines, include, exclude, onDemand, this.extras.fingerprint);
  }

  /** A server's build gets nothing if all targets are browsers. With the targets `none`, every build gets a script. */
  serves(targets: Target[]): boolean {
    return targets.length > 0 || !this.targets.length;
  }

  gapOptionsFor(targets = this.targets): GapOptions {
    return { ...this.options, targets, fills: this.extras.fills, accepts: this.acceptance.accepts };
  }

  /** Returns nothing unless the option `lower` is set. */
  loweringFor(targets: Target[], results = this.results): Lowering | undefined {
    if (this.options.lower && !this.lowerings.has(targets))
      this.lowerings.set(targets, new Lowering(planFor(targets), results, this.notify));
    return this.lowerings.get(targets);
  }

  /** Of each gap, only the first use is kept. A build that finds all its scans in the cache does not load the parser. */
  scan(code: string, path: string): Promise<Usage> {
    return this.results.remember('scan', [code, extname(path)], async () => {
      const usage = (await import('../scan/source')).scanSource(code, path);
      return { ...usage, gaps: usage.gaps.map((gap) => ({ ...gap, offsets: gap.offsets.slice(0, 1) })) };
    });
  }
}
