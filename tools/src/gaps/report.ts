// Gathers the uses that fail into one finding for each gap.
import { namesOf, summarizeTargets } from '../targets/targets';
import { groupBy } from '../util/collections';
import { listed } from '../util/format';
import type { Failure, GapOptions } from './check';
import { type Gap, titleOf } from './gaps';
import { packageFor, remedyFor } from './remedies';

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

/** A failure, with the places that a warning may name. Without any, it has been accepted. */
export type PlacedFailure<Place> = Omit<Failure<unknown>, 'file'> & { places: Place[] };

/** Syntax comes first, because a file that does not parse leaves the page blank. */
export function findingsOf<Place>(failures: PlacedFailure<Place>[], options: GapOptions): GapFinding<Place>[] {
  const open = failures.filter(({ places }) => places.length);
  const groups = groupBy(open, ({ use, isTooEarly }) => `${use.name} ${use.kind} ${isTooEarly}`);
  const findings = [...groups.values()].map((group): GapFinding<Place> => {
    const [{ use: gap, isTooEarly }] = group;
    const targets = [...new Set(group.flatMap((failure) => failure.targets))];
    const places = group.flatMap((failure) => failure.places);
    return {
      name: gap.name,
      kind: gap.kind,
      title: titleOf(gap) === gap.name ? undefined : titleOf(gap),
      package: packageFor(gap.name, targets),
      remedy: remedyFor(gap, targets, options, isTooEarly),
      targets: namesOf(targets),
      uses: [...new Map(places.map((place) => [JSON.stringify(place), place])).values()],
    };
  });
  return findings.sort((a, b) => +(b.kind === 'syntax') - +(a.kind === 'syntax'));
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
