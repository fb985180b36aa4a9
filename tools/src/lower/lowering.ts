// The option `lower` for one set of targets. It remembers its results, and loads the parser only for a new script.
import type { Results } from '../cache/results';
import { hashOf } from '../util/hash';
import type { Job } from './job';
import type { Lowered } from './lower';
import type { LoweringPlan } from './plan';

export class Lowering {
  /** Changes whenever the same code would be compiled differently. */
  readonly fingerprint: string;

  constructor(
    readonly plan: LoweringPlan,
    private readonly results: Results,
    private readonly notify: (notice: string) => void
  ) {
    this.fingerprint = hashOf(results.codeHash, this.plan);
  }

  /** A lowering that removes this syntax too, even if all targets have it. */
  without(syntax: string): Lowering {
    return new Lowering(
      { ...this.plan, lacking: [...new Set([...this.plan.lacking, syntax])] },
      this.results,
      this.notify
    );
  }

  /** Whether `of` would compile this script. */
  async changes(code: string): Promise<boolean> {
    return (await import('./lower')).needsLowering(code, this.plan);
  }

  /** If the script stays as it is although it needs compiling, the scan reports its syntax. */
  async of(code: string, path: string, format: Job['format'] = 'script'): Promise<Lowered> {
    const lowered = await this.results.remember('lowered', [this.fingerprint, code, format], async () =>
      (await import('./lower')).lower(code, path, this.plan, format)
    );
    if (lowered.notice) this.notify(`${path} ${lowered.notice}`);
    return lowered;
  }
}
