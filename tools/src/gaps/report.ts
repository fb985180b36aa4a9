// Gathers the uses that fail into one finding for each gap.
import { namesOf, summarizeTargets, type Target } from '../targets/targets';
import { listed } from '../util/format';
import { type Gap, titleOf } from './gaps';
import { packageFor, remedyFor, type Settings } from './remedies';

export interface GapFinding<Place> extends Pick<Gap, 'name' | 'kind'> {
  /** The name in plain words, if that is another. */
  title?: string;
  /** A package that has it. */
  package?: string;
  /** What to do, as the end of a sentence. There is none if only a newer engine can help. */
  remedy?: string;
  /** The targets that lack it. */
  targets: string[];
  uses: Place[];
}

export const NO_REMEDY = 'no polyfill can give it';

export class GapReport<Place> {
  private readonly gaps = new Map<
    string,
    { gap: Gap; isTooEarly: boolean; targets: Set<Target>; uses: Map<string, Place> }
  >();

  constructor(private readonly settings: Settings = {}) {}

  /** With `isTooEarly`, the program has a polyfill, which runs after these uses. */
  add(gap: Gap, targets: Target[], uses: Place[], isTooEarly = false): void {
    if (!targets.length || !uses.length) return;
    const key = `${gap.name} ${gap.kind} ${isTooEarly}`;
    if (!this.gaps.has(key)) this.gaps.set(key, { gap, isTooEarly, targets: new Set(), uses: new Map() });
    const noted = this.gaps.get(key)!;
    for (const target of targets) noted.targets.add(target);
    for (const use of uses) noted.uses.set(JSON.stringify(use), use);
  }

  /** Syntax comes first, because a file that does not parse leaves the page blank. */
  get findings(): GapFinding<Place>[] {
    return [...this.gaps.values()]
      .sort((a, b) => +(b.gap.kind === 'syntax') - +(a.gap.kind === 'syntax'))
      .map(({ gap, isTooEarly, targets, uses }) => ({
        name: gap.name,
        kind: gap.kind,
        title: titleOf(gap) === gap.name ? undefined : titleOf(gap),
        package: packageFor(gap.name, [...targets]),
        remedy: remedyFor(gap, [...targets], this.settings, isTooEarly),
        targets: namesOf([...targets]),
        uses: [...uses.values()],
      }));
  }
}

export function messageFor({
  name,
  title = name,
  kind,
  targets,
  remedy = NO_REMEDY,
  uses,
}: GapFinding<string>): string {
  const isPlural = kind === 'syntax' && /^(?!a )[^(]*s$/.test(title);
  return `${listed(uses, 3)}: ${title} ${isPlural ? 'are' : 'is'} lacking in ${summarizeTargets(targets)}, and ${remedy}`;
}
