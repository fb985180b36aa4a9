// Chooses the polyfills that the options `webApis` and `polyfills` add to a script.
import { createRequire } from 'node:module';
import { support } from '../catalog/catalog';
import type { Fills } from '../gaps/check';
import { builtInGap, lacks, ownerOf } from '../gaps/gaps';
import { wantsThatCount } from '../scan/program';
import { factsOf, IN_WORKER, IN_WORKLET, type Usage } from '../scan/usage';
import { isBrowser, type Target } from '../targets/targets';
import { unknownName, UsageError } from '../util/errors';
import { digest } from '../util/hash';
import { WEB_APIS, type WebApi, webApiFor } from '../web-apis/table';
import type { Bundle } from './bundle';
import { bundleOfTeam } from './custom-entry';
import type { Supplement } from './script';

export interface SupplementOptions {
  webApis?: boolean;
  polyfills?: Record<string, string | string[]>;
  include?: string[];
  exclude?: string[];
}

/** What a `Supplements` needs of its project. */
export interface Workshop {
  /** Where the team's modules are looked for. */
  folders: string[];
  remember(inputs: unknown[], make: () => Promise<string>): Promise<string>;
  notify(notice: string): void;
  accepts(gap: { name: string }): boolean;
}

/** `include` and `exclude` take the names of gaps as well as those of features. */
export const withoutGaps = (names: string[] = []): string[] => names.filter((name) => !builtInGap(name));

export function checkSupplementOptions({ webApis, polyfills = {}, include = [] }: SupplementOptions): void {
  const unknown = Object.keys(polyfills).find((name) => !builtInGap(name));
  if (unknown !== undefined)
    throw unknownName('gap', unknown, Object.keys({ ...support().gaps.language, ...support().gaps.web }));
  const unfilled = include.find((name) => builtInGap(name) && !(name in polyfills) && !(webApis && webApiFor(name)));
  if (unfilled)
    throw new UsageError(
      `${unfilled} can be included only with the option ${webApiFor(unfilled) ? 'webApis' : 'polyfills'}`
    );
}

/** The tools' own build has made these. */
function supplementFor({ gaps, module, needs = [], wants = [] }: WebApi): Supplement {
  const require = createRequire(import.meta.url);
  const built = require(require.resolve('esfill-tools/package.json').replace(/package\.json$/, 'dist/web-apis.json'));
  return { name: gaps[0], gaps, needs, wants, ...built[module] };
}

export class Supplements {
  /** Changes whenever the same code would get other polyfills. */
  readonly fingerprint: string;
  private readonly ofTeam = new Map<string, Bundle>();

  constructor(
    private readonly options: SupplementOptions,
    targets: Target[],
    private readonly workshop: Workshop
  ) {
    for (const [gap, modules] of Object.entries(options.polyfills ?? {}))
      if (!options.exclude?.includes(gap)) this.ofTeam.set(gap, bundleOfTeam(gap, [modules].flat(), workshop.folders));
    const codes = [...this.ofTeam.values()].map(({ code }) => code);
    this.fingerprint = digest(this.lackingOf(this.all, targets), codes, codes.length && targets);
  }

  /** Every gap that can be filled. */
  get all(): string[] {
    return [...this.ofTeam.keys(), ...WEB_APIS.flatMap(({ gaps }) => gaps).filter(this.webApiFor)];
  }

  readonly fills: Fills = ({ name }, target) => {
    const api = this.webApiFor(name);
    if (api && (api.runsIn === 'any host' || isBrowser(target))) return true;
    // A module runs only where its own gap is open.
    const own = this.teamGapFor(name);
    return own === name || (!!own && lacks(target, builtInGap(own)!));
  };

  /** The gaps that a program may use, and those of the option `include`. */
  wantedBy(parts: Usage[]): string[] {
    if (!this.options.webApis && !this.ofTeam.size) return [];
    const facts = factsOf(parts);
    const isOfUse = (name: string): boolean => {
      const runsIn = this.ofTeam.has(name) ? 'any host' : this.webApiFor(name)?.runsIn;
      return !facts.has(IN_WORKER) || (facts.has(IN_WORKLET) ? runsIn === 'any host' : !!runsIn);
    };
    const wanted = parts.flatMap(({ wants }) => wants).filter(wantsThatCount(parts));
    return [
      ...new Set([
        ...wanted.flatMap(({ name }) => [name, this.teamGapFor(name) ?? name]),
        ...(this.options.include ?? []).filter(builtInGap),
      ]),
    ].filter(isOfUse);
  }

  /** Those of the gaps that some target lacks and that can be filled there. With no target, any engine counts. */
  lackingOf(names: string[], targets: Target[]): string[] {
    const all = new Set(this.all);
    const isLacking = (name: string, gap = builtInGap(name)): boolean =>
      !!gap && (!targets.length || targets.some((target) => lacks(target, gap) && this.fills(gap, target)));
    return [...new Set(names)].filter((name) => all.has(name) && isLacking(name)).sort();
  }

  /** The polyfills for these gaps on these targets. Each comes after those that it uses. */
  async for(names: string[], targets: Target[]): Promise<Supplement[]> {
    const chosen: Supplement[] = [];
    const seen = new Set<string>();
    const visit = async (gap: string): Promise<void> => {
      const api = this.webApiFor(gap);
      if (seen.has(api?.module ?? gap)) return;
      seen.add(api?.module ?? gap);
      const supplement = api ? supplementFor(api) : await this.ofModule(gap, targets);
      for (const other of this.lackingOf(supplement.wants, targets)) await visit(other);
      chosen.push(supplement);
    };
    const order = this.all;
    for (const gap of this.lackingOf(names, targets).sort((a, b) => order.indexOf(a) - order.indexOf(b)))
      await visit(gap);
    return chosen;
  }

  /** A module for a global brings its members, and those of its companions that it assigns, as `fetch` brings `Headers`. */
  private teamGapFor(name: string): string | undefined {
    const assigns = (gap: string): boolean => !!this.ofTeam.get(gap)?.code.includes(`.${name} = `);
    return [name, ownerOf(name)].find((gap) => this.ofTeam.has(gap)) ?? webApiFor(name)?.gaps.find(assigns);
  }

  /** The team's own module for a gap takes the place of the library's. */
  private readonly webApiFor = (gap: string): WebApi | undefined => {
    const api = this.options.webApis && !this.ofTeam.has(gap) ? webApiFor(gap) : undefined;
    return api?.gaps.some((name) => this.options.exclude?.includes(name)) ? undefined : api;
  };

  private async ofModule(gap: string, targets: Target[]): Promise<Supplement> {
    const { folders, remember, notify, accepts } = this.workshop;
    const bundle = this.ofTeam.get(gap)!;
    const make = async (): Promise<string> => {
      const { prepareModule } = await import('./custom-polyfill');
      return JSON.stringify(await prepareModule(gap, bundle, targets, this.fills, folders[0]));
    };
    const { warnings, ...supplement } = JSON.parse(
      await remember(['polyfill', gap, bundle.code, targets, this.all], make)
    );
    for (const { name, text } of warnings) if (!accepts({ name })) notify(text);
    return supplement;
  }
}
