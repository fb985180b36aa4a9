// Collects what the scan of one file finds.
import { idOf, recordOf } from '../catalog/catalog';
import { type GapUse, impliesModernSyntax } from '../gaps/gaps';
import type { Node } from '../syntax/tree';
import { type Need, type Trait, type Usage, type Want, wordTrait, type WorkerStart } from './usage';

type Details = Omit<Need, 'id' | 'offsets'>;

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
    for (const request of requests ?? []) {
      const { word, signs } = recordOf(idOf(request)).reach ?? {};
      const limits = word ? { when: wordTrait(word) } : signs ? { isOutOfReach: true } : {};
      this.add(request, place, { ...limits, ...details });
    }
  }

  /** Notes something that reaches the faults which these features repair. */
  reach(requests: readonly string[] | undefined, place: Node, details: Details = {}): void {
    for (const request of requests ?? []) this.add(request, place, details);
  }

  gap(gap: Omit<GapUse, 'offsets'>, { start }: Node): void {
    const key = gap.kind === 'syntax' ? gap.name : JSON.stringify(gap);
    if (!this.gaps.has(key)) this.gaps.set(key, { ...gap, offsets: [] });
    this.gaps.get(key)!.offsets.push(start);
  }

  want(want: Omit<Want, 'offsets'>, { start }: Node): void {
    const key = `${want.name} ${want.when} ${!want.isGuess}`;
    if (!this.wants.has(key)) this.wants.set(key, { ...want, offsets: [] });
    this.wants.get(key)!.offsets.push(start);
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

  private add(request: string, { start }: Node, details: Details): void {
    const { when, unlessPresent, isOutOfReach, isGuess } = details;
    const key = `${request} ${when} ${unlessPresent} ${!isOutOfReach} ${!isGuess}`;
    if (!this.needs.has(key)) {
      const [id, part] = request.split(':');
      this.needs.set(key, { id, part, ...details, offsets: [] });
    }
    this.needs.get(key)!.offsets.push(start);
  }
}
