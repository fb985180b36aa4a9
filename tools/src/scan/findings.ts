// Collects what the scan of one file finds.
import type { Gap } from './gaps';
import type { Node } from '../syntax/tree';
import type { Fact, GapUse, Need, Usage } from './usage';

export class Findings {
  readonly facts = new Set<Fact>();
  readonly sharedFacts = new Set<Fact>();
  readonly provides = new Set<string>();
  private readonly needs = new Map<string, Need>();
  private readonly gaps = new Map<string, GapUse>();

  need(ids: readonly string[] | undefined, { start }: Node, when?: Fact): void {
    for (const id of ids ?? []) {
      const key = when ? `${id} ${when}` : id;
      if (!this.needs.has(key)) this.needs.set(key, { id, offsets: [], when });
      this.needs.get(key)!.offsets.push(start);
    }
  }

  gap(gap: Gap, { start }: Node): void {
    const key = gap.behind ? [gap.name, ...gap.behind].join() : gap.name;
    if (!this.gaps.has(key)) this.gaps.set(key, { ...gap, offsets: [] });
    this.gaps.get(key)!.offsets.push(start);
  }

  toUsage(): Usage {
    return {
      needs: [...this.needs.values()],
      facts: [...this.facts],
      sharedFacts: [...this.sharedFacts],
      gaps: [...this.gaps.values()],
      provides: [...this.provides],
    };
  }
}
