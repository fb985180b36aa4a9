// Collects the gaps of one build, and gives one warning for each.
import { tooEarlyIn, type Verdict, verdictIn } from '../gaps/check';
import { GapReport, messageFor } from '../gaps/report';
import type { Chunk, Realm } from '../project/chunk';
import type { Project } from '../project/project';
import type { Usage } from '../scan/usage';
import type { Target } from '../targets/targets';
import { dependenciesFirst } from '../util/graph';
import { SourceFinder } from './sources';

export class GapWarnings {
  private readonly report: GapReport<string>;
  /** By a chunk and a gap, the source files that have it. */
  private readonly places = new Map<string, string[]>();
  private readonly sources: SourceFinder;

  constructor(private readonly project: Project) {
    this.report = new GapReport(project.options);
    this.sources = new SourceFinder(project);
  }

  /** `usages` are those of the realm's chunks, in their order. */
  async check(realm: Realm, usages: Usage[], targets: Target[]): Promise<void> {
    const { fills } = this.project.extras;
    const usageOf = (chunk: Chunk): Usage => usages[realm.indexOf(chunk)];
    const verdict = verdictIn(usages, targets, fills);
    for (const [index, chunk] of realm.entries()) await this.add(chunk, usages[index], verdict);

    const byName = new Map(realm.map((chunk) => [chunk.name, chunk]));
    const importsOf = ({ imports = [] }: Chunk): Chunk[] => imports.flatMap((name) => byName.get(name) ?? []);
    const order = dependenciesFirst(realm.slice(0, 1), importsOf);
    const inOrder = order.map(usageOf);
    const tooEarly = tooEarlyIn(inOrder, targets, fills);
    const polyfills = realm.filter(({ isPolyfill }) => isPolyfill).map(usageOf);
    for (const [index, chunk] of order.entries())
      await this.add(
        chunk,
        inOrder[index],
        (use) => tooEarly(use, () => [...polyfills, ...inOrder.slice(0, index)]),
        true
      );
  }

  /** Those of syntax come first. */
  get messages(): { text: string; isOfSyntax: boolean }[] {
    return this.report.findings.map((finding) => ({
      text: messageFor(finding),
      isOfSyntax: finding.kind === 'syntax',
    }));
  }

  private async add(chunk: Chunk, { gaps }: Usage, verdict: Verdict, isTooEarly = false): Promise<void> {
    for (const gap of gaps) {
      const targets = this.project.acceptance.accepts(gap) ? [] : verdict(gap);
      if (!targets.length) continue;
      const key = `${chunk.name} ${gap.name}`;
      if (!this.places.has(key)) this.places.set(key, await this.sources.placesOf(gap, chunk));
      this.report.add(gap, targets, this.places.get(key)!, isTooEarly);
    }
  }
}
