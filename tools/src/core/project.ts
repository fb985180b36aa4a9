// What lasts from one build of a project to the next.
import { Cache, digest } from '../cache';
import { CoreJsReplacement } from '../core-js/replacement';
import { acceptance } from '../scan/gaps';
import { chooseFeatures, polyfillScript } from '../script/polyfills';
import { resolveTargets } from '../targets/query';
import { everythingFor, featuresLacking, isBrowser, isV8, type Target } from '../targets/targets';
import { editionOf } from './edition';
import type { PluginOptions } from './options';
import { Scans } from './scans';

export interface Script {
  /** One line, with no line break. Empty if there is nothing to add. */
  code: string;
  features: string[];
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
  private readonly cache: Cache;

  constructor(
    readonly options: PluginOptions,
    readonly root: string
  ) {
    this.cache = new Cache(root);
    this.scans = new Scans(this.cache);
    this.targets = resolveTargets(options.targets, root, (notice) => this.notices.push(notice));
    this.serverTargets = this.targets.filter((target) => !isBrowser(target) || target.engine === 'phantomjs');
    this.coreJs = options.replaceCoreJs ? new CoreJsReplacement(this.targets, this.cache) : undefined;
    this.isAccepted = acceptance(options.accept);
    const floors = [this.targets, this.serverTargets].map((each) => [
      [...featuresLacking(each).keys()],
      each.every(isV8),
    ]);
    this.fingerprint = digest(editionOf(this.cache), floors, options.include, options.exclude);
  }

  /** The script of the features that are used and that the targets lack, with those of the option `include`. */
  script(used: Iterable<string>, targets: Target[]): Promise<Script> {
    return this.make(used, targets, { include: this.options.include });
  }

  /** For code that runs before an entry's script, and so needs no more than it uses itself. */
  earlyScript(used: Iterable<string>, targets: Target[]): Promise<Script> {
    return this.make(used, targets, {});
  }

  /** For a development server, where new code may come at any time. */
  completeScript(targets: Target[], asked: string[] = []): Promise<Script> {
    return this.make([...everythingFor(targets), ...asked], targets, { include: this.options.include, isQuick: true });
  }

  private async make(
    used: Iterable<string>,
    targets: Target[],
    { include, isQuick = false }: { include?: string[]; isQuick?: boolean }
  ): Promise<Script> {
    const lacking = [...featuresLacking(targets).keys()];
    const wanted = [...used].filter((id) => lacking.includes(id));
    const selection = { features: wanted, lacking, include, exclude: this.options.exclude, targets, isQuick };
    const features = targets.length || !this.targets.length ? chooseFeatures(selection) : [];
    if (!features.length) return { code: '', features };
    const name = `${digest(editionOf(this.cache), features, lacking, targets.length && targets.every(isV8), isQuick)}.txt`;
    const cached = this.cache.get(name);
    if (cached) return { code: cached, features };
    const code = (await polyfillScript(selection)).code.replaceAll('\n', '');
    this.cache.put(name, code);
    return { code, features };
  }
}
