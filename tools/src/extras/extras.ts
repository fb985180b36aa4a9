// Chooses the polyfills that the options `webApis` and `polyfills` add to a script.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Results } from '../cache/results';
import { support, toolsRoot } from '../catalog/catalog';
import type { Fills } from '../gaps/check';
import { builtInGap, lacks, ownerOf } from '../gaps/gaps';
import { wantsThatCount } from '../scan/program';
import { IN_WORKER, IN_WORKLET, NO_USAGE, traitsOf, UNTESTED_ABORT, type Usage } from '../scan/usage';
import { isBrowser, type Target } from '../targets/targets';
import { unknownName, UsageError } from '../util/errors';
import { hashOf } from '../util/hash';
import { WEB_APIS, type WebApi, webApiFor } from '../web-apis/table';
import type { Bundle } from './bundle';
import { bundleCustomPolyfill } from './custom-entry';
import type { ExtraPolyfill } from './script';

export interface ExtraOptions {
  webApis?: boolean;
  polyfills?: Record<string, string | string[]>;
  include?: string[];
  exclude?: string[];
}

export interface ProjectServices {
  /** Where the team's modules are looked for. */
  folders: string[];
  results: Results;
  notify(notice: string): void;
  accepts(gap: { name: string }): boolean;
}

/** `include` and `exclude` take the names of gaps as well as those of features. */
export const withoutGaps = (names: string[] = []): string[] => names.filter((name) => !builtInGap(name));

export function checkExtraOptions({ webApis, polyfills = {}, include = [] }: ExtraOptions): void {
  const unknown = Object.keys(polyfills).find((name) => !builtInGap(name));
  if (unknown !== undefined)
    throw unknownName('gap', unknown, Object.keys({ ...support().gaps.language, ...support().gaps.web }));
  const unfilled = include.find((name) => builtInGap(name) && !(name in polyfills) && !(webApis && webApiFor(name)));
  if (unfilled)
    throw new UsageError(
      `${unfilled} can be included only with the option ${webApiFor(unfilled) ? 'webApis' : 'polyfills'}`
    );
}

/** The code of these polyfills is bundled when the tools are built. */
function webApiPolyfill({ gaps, module, needs = [], wants = [] }: WebApi): ExtraPolyfill {
  const built = createRequire(import.meta.url)(join(toolsRoot(), 'dist/web-apis.json'));
  return { name: gaps[0], gaps, needs, wants, ...built[module] };
}

export class Extras {
  /** Changes whenever the same code would get other polyfills. */
  readonly fingerprint: string;
  private readonly custom = new Map<string, Bundle>();
  private readonly used = new Set<string>();

  constructor(
    private readonly options: ExtraOptions,
    private readonly targets: Target[],
    private readonly project: ProjectServices
  ) {
    for (const [gap, modules] of Object.entries(options.polyfills ?? {}))
      if (!options.exclude?.includes(gap))
        this.custom.set(gap, bundleCustomPolyfill(gap, [modules].flat(), project.folders));
    const codes = [...this.custom.values()].map(({ code }) => code);
    this.fingerprint = hashOf(this.lackingOf(this.all, targets), codes, codes.length && targets);
  }

  /** Every gap that can be filled. */
  get all(): string[] {
    return [...this.custom.keys(), ...WEB_APIS.flatMap(({ gaps }) => gaps).filter(this.webApiFor)];
  }

  readonly fills: Fills = ({ name }, target) => {
    const api = this.webApiFor(name);
    if (api && (api.runsIn === 'any host' || isBrowser(target))) return true;
    // A custom polyfill of a global runs only where that global is missing, so only there does it fill the members.
    const own = this.customGapFor(name);
    return own === name || (!!own && lacks(target, builtInGap(own)!));
  };

  /** The gaps that a program may use, and those of the option `include`. */
  wantedBy(parts: Usage[]): string[] {
    if (!this.options.webApis && !this.custom.size) return [];
    const traits = traitsOf(parts);
    const isOfUse = (name: string): boolean => {
      const runsIn = this.custom.has(name) ? 'any host' : this.webApiFor(name)?.runsIn;
      return !traits.has(IN_WORKER) || (traits.has(IN_WORKLET) ? runsIn === 'any host' : !!runsIn);
    };
    // A member that is included comes with its class.
    const included = (this.options.include ?? []).flatMap((name) => (builtInGap(name) ? [name, ownerOf(name)] : []));
    const ofOptions = {
      ...NO_USAGE,
      traits: included.some((name) => name.startsWith('Abort')) ? [UNTESTED_ABORT] : [],
    };
    const wanted = parts.flatMap(({ wants }) => wants).filter(wantsThatCount([...parts, ofOptions]));
    return [...new Set([...wanted.flatMap(({ name }) => [name, this.customGapFor(name) ?? name]), ...included])].filter(
      isOfUse
    );
  }

  /** Those of the gaps that some target lacks and that can be filled there. With no target, any engine counts. */
  lackingOf(names: string[], targets: Target[]): string[] {
    const all = new Set(this.all);
    const isLacking = (name: string, gap = builtInGap(name)): boolean =>
      !!gap && (!targets.length || targets.some((target) => lacks(target, gap) && this.fills(gap, target)));
    return [...new Set(names)].filter((name) => all.has(name) && isLacking(name)).sort();
  }

  /** The polyfills for these gaps on these targets. Each comes after those that it uses. */
  async for(names: string[], targets: Target[]): Promise<ExtraPolyfill[]> {
    const chosen: ExtraPolyfill[] = [];
    const seen = new Set<string>();
    const visit = async (gap: string): Promise<void> => {
      const api = this.webApiFor(gap);
      if (seen.has(api?.module ?? gap)) return;
      seen.add(api?.module ?? gap);
      const extra = api ? webApiPolyfill(api) : await this.ofModule(gap, targets);
      for (const other of this.lackingOf(extra.wants, targets)) await visit(other);
      chosen.push(extra);
    };
    const order = this.all;
    for (const gap of this.lackingOf(names, targets).sort((a, b) => order.indexOf(a) - order.indexOf(b)))
      await visit(gap);
    return chosen;
  }

  /** Disregards the scripts that were made so far, for `noticesOfUnused`. */
  forgetScripts(): void {
    this.used.clear();
  }

  /** Says why a module of the option `polyfills` has gone into no script so far. */
  noticesOfUnused(): string[] {
    const unused = [...this.custom.keys()].filter((gap) => !this.used.has(gap));
    return unused.map((gap) => {
      const cause = this.lackingOf([gap], this.targets).length
        ? 'the program does not use that name, or has a fallback; the option include adds it regardless'
        : 'by the support data, no target lacks it';
      return `the polyfill of ${gap} is left out, because ${cause}`;
    });
  }

  /** A module for a global brings its members, and those of its companions that it assigns, as `fetch` brings `Headers`. */
  private customGapFor(name: string): string | undefined {
    const assigns = (gap: string): boolean => !!this.custom.get(gap)?.code.includes(`.${name} = `);
    return [name, ownerOf(name)].find((gap) => this.custom.has(gap)) ?? webApiFor(name)?.gaps.find(assigns);
  }

  /** The team's own module for a gap takes the place of the library's. */
  private readonly webApiFor = (gap: string): WebApi | undefined => {
    const api = this.options.webApis && !this.custom.has(gap) ? webApiFor(gap) : undefined;
    return api?.gaps.some((name) => this.options.exclude?.includes(name)) ? undefined : api;
  };

  private async ofModule(gap: string, targets: Target[]): Promise<ExtraPolyfill> {
    const { results, notify, accepts } = this.project;
    const bundle = this.custom.get(gap)!;
    this.used.add(gap);
    const { warnings, ...extra } = await results.remember('script', [gap, bundle.code, targets, this.all], async () => {
      const { prepareModule } = await import('./custom-polyfill');
      return prepareModule(gap, bundle, targets, this.fills);
    });
    for (const { name, text } of warnings) if (!accepts({ name })) notify(text);
    return extra;
  }
}
