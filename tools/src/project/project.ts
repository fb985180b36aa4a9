// The state that lasts from one build of a project to the next.
import { type Cache, DiskCache } from '../cache/cache';
import { codeHashOf } from '../cache/code-hash';
import { expandNames, idOf } from '../catalog/catalog';
import type { GapPolicy } from '../commands/scan';
import { CoreJsReplacement } from '../core-js/replacement';
import { Extras, withoutGaps } from '../extras/extras';
import { Acceptance } from '../gaps/acceptance';
import { Lowering } from '../lower/lowering';
import { requestsOf } from '../scan/program';
import type { Usage } from '../scan/usage';
import { contentsOf, polyfillScript, type Selection, usesModernSyntax } from '../script/polyfills';
import type { Costs } from '../script/size';
import { forNamelessWorklet, isNamelessWorklet } from '../script/worklets';
import { everythingFor } from '../targets/host-marks';
import { resolveTargets } from '../targets/query';
import { featuresLacking, idsLacking, isBrowser, isV8, type Target } from '../targets/targets';
import { hashOf } from '../util/hash';
import type { PluginOptions } from './options';
import { Scans } from './scans';
import { WorkerWatch } from './unreached-workers';

export interface Script {
  /** One line, with no line break. Empty if there is nothing to add. */
  code: string;
  features: string[];
  /** The features or parts that were asked for, without those that are included only as dependencies. */
  wanted: string[];
  /** The gaps that it was asked to fill, and that its targets have. */
  gaps: string[];
  /** The names of the polyfills that fill them, with those that these need. */
  extras: string[];
  /** Whether it was allowed the syntax of ES2015. */
  isModern: boolean;
  /** Empty for a development server's script. */
  costs: Costs;
  /** If it was made from a scan: what the program's files use, and the features that were asked for by name. */
  scan?: { usages: Usage[]; named: string[] };
}

/** What a script is asked for, besides features. */
type ScriptExtras = Pick<Selection, 'include' | 'isForDevelopment' | 'isModern'> & { gaps?: string[] };

export class Project {
  readonly targets: Target[];
  /** Server code needs no polyfills for browser targets. */
  readonly serverTargets: Target[];
  readonly notices: string[] = [];
  readonly coreJs: CoreJsReplacement | undefined;
  readonly scans: Scans;
  readonly workers = new WorkerWatch();
  readonly acceptance: Acceptance;
  readonly extras: Extras;
  /** The features of the option `include`, without its gaps. */
  readonly include: string[];
  private readonly exclude: string[];
  private readonly lowerings = new Map<Target[], Lowering>();
  /** Changes whenever the same code would get a different script. */
  readonly fingerprint: string;
  private readonly notify = (notice: string): void => void (this.notices.includes(notice) || this.notices.push(notice));

  /** The modules of the option `polyfills` are looked for from `home`, and then from `root`. */
  constructor(
    readonly options: PluginOptions,
    readonly root: string,
    private readonly cache: Cache = new DiskCache(root),
    home = root
  ) {
    this.scans = new Scans(this.cache);
    this.targets = resolveTargets(options.targets, root, this.notify);
    this.serverTargets = this.targets.filter((target) => !isBrowser(target) || target.engine === 'phantomjs');
    this.coreJs = options.replaceCoreJs ? new CoreJsReplacement(this.targets, this.cache) : undefined;
    this.acceptance = new Acceptance(options.accept);
    [this.include, this.exclude] = [withoutGaps(options.include), withoutGaps(options.exclude)];
    this.extras = new Extras(options, this.targets, {
      folders: [...new Set([home, root])],
      remember: (inputs, make) => this.remember(inputs, make),
      notify: this.notify,
      accepts: this.acceptance.accepts,
    });
    const floors = [this.targets, this.serverTargets].map((each) => [
      [...featuresLacking(each).keys()],
      each.every(isV8),
    ]);
    this.fingerprint = hashOf(
      codeHashOf(this.cache),
      floors,
      options.include,
      options.exclude,
      options.onDemand,
      this.extras.fingerprint
    );
  }

  get gapPolicy(): GapPolicy {
    return { ...this.options, fills: this.extras.fills, accepts: this.acceptance.accepts };
  }

  /** Returns nothing unless the option `lower` is set. */
  loweringFor(targets: Target[], cache = this.cache): Lowering | undefined {
    if (this.options.lower && !this.lowerings.has(targets))
      this.lowerings.set(targets, new Lowering(targets, this.root, cache, codeHashOf(this.cache), this.notify));
    return this.lowerings.get(targets);
  }

  /** A server's build gets nothing if all targets are browsers. With the targets `none`, every build gets a script. */
  serves(targets: Target[]): boolean {
    return targets.length > 0 || !this.targets.length;
  }

  /** Makes the script of the used features that the targets lack, plus those of the option `include`. */
  script(
    used: Iterable<string>,
    targets: Target[],
    isModern = false,
    gaps = this.extras.wantedBy([])
  ): Promise<Script> {
    return this.make(used, targets, { include: this.include, isModern, gaps });
  }

  /** Makes the script for a program's files, with the features that it imports from core-js. */
  async scriptOfScan(usages: Usage[], targets: Target[], isModern: boolean, imported: string[] = []): Promise<Script> {
    const script = await this.script(
      [...requestsOf(usages, targets), ...imported],
      targets,
      isModern,
      this.extras.wantedBy(usages)
    );
    const code = isNamelessWorklet(usages, targets) ? forNamelessWorklet(script.code) : script.code;
    return { ...script, code, scan: { usages, named: [...imported, ...expandNames(this.include)] } };
  }

  /** One script that does the work of several. */
  async joined(scripts: Script[], targets: Target[]): Promise<Script> {
    if (scripts.length === 1) return scripts[0];
    const isModern = scripts.every((script) => script.isModern);
    return this.script(
      scripts.flatMap(({ wanted }) => wanted),
      targets,
      isModern,
      scripts.flatMap(({ gaps }) => gaps)
    );
  }

  /** Returns the features that `script` would contain, without the cost of building it. */
  featuresFor(used: Iterable<string>): string[] {
    return contentsOf(this.selectionOf(used, this.targets, this.include)).features;
  }

  /** Like `script` but without `include`, for a script that accompanies another one. */
  exactScript(used: Iterable<string>, targets: Target[], isModern = false, gaps: string[] = []): Promise<Script> {
    return this.make(used, targets, { isModern, gaps });
  }

  /** Includes everything that the targets lack, because a development server may get new code at any time. */
  completeScript(targets: Target[], asked: string[] = []): Promise<Script> {
    return this.make([...everythingFor(targets), ...asked], targets, {
      include: this.include,
      isForDevelopment: true,
      gaps: this.extras.all,
    });
  }

  /**
   * Returns the result of `make`, from the cache if possible. `inputs` must hold everything that the result depends on.
   */
  async remember(inputs: unknown[], make: () => Promise<string>): Promise<string> {
    const name = `${hashOf(codeHashOf(this.cache), ...inputs)}.txt`;
    const known = this.cache.get(name);
    if (known) return known;
    const text = await make();
    this.cache.put(name, text);
    return text;
  }

  selectionOf(used: Iterable<string>, targets: Target[], include?: string[]): Selection {
    const lacking = idsLacking(targets);
    return {
      features: [...new Set(used)].filter((request) => lacking.includes(idOf(request))).sort(),
      lacking,
      include,
      exclude: this.exclude,
      targets,
    };
  }

  private async make(
    used: Iterable<string>,
    targets: Target[],
    { include, isForDevelopment = false, isModern = false, ...more }: ScriptExtras
  ): Promise<Script> {
    const nothing = { code: '', features: [], wanted: [], gaps: [], extras: [], isModern, costs: {} };
    if (!this.serves(targets)) return nothing;
    const gaps = this.extras.lackingOf(more.gaps ?? [], targets);
    const extras = await this.extras.for(gaps, targets);
    const selection = { ...this.selectionOf(used, targets, include), isForDevelopment, isModern, extras };
    const { features, omissions } = contentsOf(selection);
    if (!features.length && !extras.length) return nothing;
    const language = [targets.length && targets.every(isV8), targets.every(isBrowser), usesModernSyntax(selection)];
    const inputs = [features, omissions, selection.lacking, language, isForDevelopment, extras];
    const [costs, code] = (
      await this.remember(inputs, async () => {
        const script = await polyfillScript(selection);
        return `${JSON.stringify(script.costs)}\n${script.code.replaceAll('\n', '')}`;
      })
    ).split('\n');
    const asked = [...selection.features, ...expandNames(include)];
    const excluded = expandNames(this.exclude);
    const wanted = [...new Set(asked)].filter((each) => !excluded.includes(idOf(each)));
    return {
      code,
      features,
      wanted,
      gaps,
      extras: extras.map(({ name }) => name),
      isModern,
      costs: JSON.parse(costs),
    };
  }
}
