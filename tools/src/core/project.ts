// What lasts from one build of a project to the next.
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
  /** Those of them that are there for their own sake, and not because another needs them on an old engine. */
  wanted: string[];
}

export class Project {
  readonly targets: Target[];
  /** What runs on a server needs nothing for the sake of a browser. */
  readonly serverTargets: Target[];
  readonly notices: string[] = [];
  readonly coreJs: CoreJsReplacement | undefined;
  readonly scans: Scans;
  readonly isAccepted: (gap: { name: string }) => boolean;
  /** Changes whenever the same code would get another script. */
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

  /** The script of the features that are used and that the targets lack, with those of the option `include`. */
  script(used: Iterable<string>, targets: Target[]): Promise<Script> {
    return this.make(used, targets, { include: this.options.include });
  }

  /** The features of `script`, without the time that it takes to make it. */
  featuresFor(used: Iterable<string>): string[] {
    return chooseFeatures(this.selectionOf(used, this.targets, this.options.include));
  }

  /** The same without `include`, for a script that goes with another one. */
  exactScript(used: Iterable<string>, targets: Target[]): Promise<Script> {
    return this.make(used, targets, {});
  }

  /** For a development server, where new code may come at any time. */
  completeScript(targets: Target[], asked: string[] = []): Promise<Script> {
    return this.make([...everythingFor(targets), ...asked], targets, { include: this.options.include, isQuick: true });
  }

  /** The text that `make` gives, from the cache if it is there. `inputs` are all that it depends on. */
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
