// The state that lasts from one build of a project to the next.
import { type Cache, digest, DiskCache } from '../cache';
import { expandNames } from '../catalog';
import { CoreJsReplacement } from '../core-js/replacement';
import { acceptance } from '../scan/gaps';
import { chooseFeatures, polyfillScript, type Selection } from '../script/polyfills';
import { resolveTargets } from '../targets/query';
import { everythingFor, featuresLacking, isBrowser, isV8, type Target } from '../targets/targets';
import { editionOf } from './edition';
import type { PluginOptions } from './options';
import { Scans } from './scans';

export interface Script {
  /** One line, with no line break. Empty if there is nothing to add. */
  code: string;
  features: string[];
  /** The features that were asked for, without those that are included only as dependencies. */
  wanted: string[];
}

export class Project {
  readonly targets: Target[];
  /** Server code needs no polyfills for browser targets. */
  readonly serverTargets: Target[];
  readonly notices: string[] = [];
  readonly coreJs: CoreJsReplacement | undefined;
  readonly scans: Scans;
  readonly isAccepted: (gap: { name: string }) => boolean;
  /** Changes whenever the same code would get a different script. */
  readonly fingerprint: string;

  constructor(
    readonly options: PluginOptions,
    readonly root: string,
    private readonly cache: Cache = new DiskCache(root)
  ) {
    this.scans = new Scans(this.cache);
    this.targets = resolveTargets(options.targets, root, (notice) => this.notices.push(notice));
    this.serverTargets = this.targets.filter((target) => !isBrowser(target) || target.engine === 'phantomjs');
    this.coreJs = options.replaceCoreJs ? new CoreJsReplacement(this.targets, this.cache) : undefined;
    this.isAccepted = acceptance(options.accept);
    const floors = [this.targets, this.serverTargets].map((each) => [
      [...featuresLacking(each).keys()],
      each.every(isV8),
    ]);
    this.fingerprint = digest(editionOf(this.cache), floors, options.include, options.exclude, options.onDemand);
  }

  /** Makes the script of the used features that the targets lack, plus those of the option `include`. */
  script(used: Iterable<string>, targets: Target[]): Promise<Script> {
    return this.make(used, targets, { include: this.options.include });
  }

  /** Returns the features that `script` would contain, without the cost of building it. */
  featuresFor(used: Iterable<string>): string[] {
    return chooseFeatures(this.selectionOf(used, this.targets, this.options.include));
  }

  /** Like `script` but without `include`, for a script that accompanies another one. */
  exactScript(used: Iterable<string>, targets: Target[]): Promise<Script> {
    return this.make(used, targets, {});
  }

  /** Includes everything that the targets lack, because a development server may get new code at any time. */
  completeScript(targets: Target[], asked: string[] = []): Promise<Script> {
    return this.make([...everythingFor(targets), ...asked], targets, { include: this.options.include, isQuick: true });
  }

  /**
   * Returns the result of `make`, from the cache if possible. `inputs` must hold everything that the result depends on.
   */
  async remember(inputs: unknown[], make: () => Promise<string>): Promise<string> {
    const name = `${digest(editionOf(this.cache), ...inputs)}.txt`;
    const known = this.cache.get(name);
    if (known) return known;
    const text = await make();
    this.cache.put(name, text);
    return text;
  }

  private selectionOf(used: Iterable<string>, targets: Target[], include?: string[]): Selection {
    const lacking = [...featuresLacking(targets).keys()];
    return {
      features: [...used].filter((id) => lacking.includes(id)),
      lacking,
      include,
      exclude: this.options.exclude,
      targets,
    };
  }

  private async make(
    used: Iterable<string>,
    targets: Target[],
    { include, isQuick = false }: { include?: string[]; isQuick?: boolean }
  ): Promise<Script> {
    const selection = { ...this.selectionOf(used, targets, include), isQuick };
    const features = targets.length || !this.targets.length ? chooseFeatures(selection) : [];
    if (!features.length) return { code: '', features, wanted: [] };
    const inputs = [features, selection.lacking, targets.length && targets.every(isV8), isQuick];
    const code = await this.remember(inputs, async () => (await polyfillScript(selection)).code.replaceAll('\n', ''));
    const asked = [...selection.features, ...expandNames(include)];
    return { code, features, wanted: features.filter((id) => asked.includes(id)) };
  }
}
