// Collects what the scan of one file finds.
import { idOf, partOf, recordOf } from '../catalog/catalog';
import { type GapUse, impliesModernSyntax } from '../gaps/gaps';
import type { Node } from '../syntax/tree';
import { type Need, type Trait, type Usage, type Want, wordTrait, type WorkerStart } from './usage';

export type Details = Omit<Need, 'id' | 'offsets'>;

/** Uses with the same key share one entry. */
function addUse<Use>(uses: Map<string, Use & { offsets: number[] }>, key: string, use: Use, places: Node[]): void {
  if (!uses.has(key)) uses.set(key, { ...use, offsets: [] });
  const { offsets } = uses.get(key)!;
  for (const { start } of places) offsets.push(start);
}

export class Findings {
  readonly traits = new Set<Trait>();
  readonly sharedTraits = new Set<Trait>();
  readonly namedGlobals = new Set<string>();
  readonly provides = new Set<string>();
  readonly workers: WorkerStart[] = [];
  private readonly needs = new Map<string, Need>();
  private readonly gaps = new Map<string, GapUse>();
  private readonly wants = new Map<string, Want>();

  /** Notes a use of features, or of parts of them. What their records say of reaching their faults applies. */
  need(requests: readonly string[] | undefined, place: Node, details: Details = {}): void {
    if (requests) this.needAt(requests, [place], details);
  }

  needAt(requests: readonly string[] | undefined, places: Node[], details: Details = {}): void {
    for (const request of requests ?? []) {
      const { word, signs } = recordOf(idOf(request)).reach ?? {};
      const limits = word ? { when: wordTrait(word) } : signs ? { isOutOfReach: true } : {};
      this.add(request, places, { ...limits, ...details });
    }
  }

  /** Notes something that reaches the faults which these features repair. */
  reach(requests: readonly string[] | undefined, place: Node, details: Details = {}): void {
    for (const request of requests ?? []) this.add(request, [place], details);
  }

  gap(gap: Omit<GapUse, 'offsets'>, place: Node): void {
    addUse(this.gaps, gap.kind === 'syntax' ? gap.name : JSON.stringify(gap), gap, [place]);
  }

  want(want: Omit<Want, 'offsets'>, place: Node): void {
    addUse(this.wants, `${want.name} ${want.when} ${!want.isGuess}`, want, [place]);
  }

  toUsage(): Usage {
    const gaps = [...this.gaps.values()];
    return {
      needs: [...this.needs.values()],
      traits: [...this.traits],
      sharedTraits: [...this.sharedTraits],
      namedGlobals: [...this.namedGlobals],
      gaps,
      wants: [...this.wants.values()],
      provides: [...this.provides],
      workers: this.workers,
      isModern: impliesModernSyntax(gaps),
    };
  }

  private add(request: string, places: Node[], details: Details): void {
    const { when, unlessPresent, ifCompiled, isOutOfReach, isGuess, isOfLiteral } = details;
    const key = `${request} ${when} ${unlessPresent} ${ifCompiled} ${!isOutOfReach} ${!isGuess} ${!isOfLiteral}`;
    addUse<Omit<Need, 'offsets'>>(this.needs, key, { id: idOf(request), part: partOf(request), ...details }, places);
  }
}
