import { compareVersions, type Source, type Span } from '../../tools/src/targets/versions';

export interface Observation {
  version: string;
  isLacking: boolean;
  source: Source;
}

/** A published claim that an engine has a feature from `since` on, or without that, not yet. */
export interface Claim {
  since: string | undefined;
  source: Source;
  /** It is about something that came with the feature, and so tells of no fault between two sound versions. */
  isIndirect?: boolean;
}

/** After all that a version stands for: `20.20` covers its patches. */
const justAfter = (version: string): string => `${version}.999`;

/** The latest claim that falls after `low`, and no later than `high`. */
function latestWithin(claims: Claim[], low: string, high = '9999'): Claim | undefined {
  return claims
    .filter(({ since }) => since && compareVersions(since, low) > 0 && compareVersions(since, high) <= 0)
    .sort((a, b) => compareVersions(a.since!, b.since!))
    .at(-1);
}

/** What is said of the versions between two observations. In doubt they lack the feature, which costs only bytes. */
function spansBetween(low: Observation, high: Observation | undefined, claims: Claim[]): Span[] {
  if (high?.isLacking) return low.isLacking ? [] : [[justAfter(low.version), true, high.source]];
  if (!high && (!low.isLacking || claims.some(({ since }) => !since))) return [];
  // A claim beyond the next sound version is of a fault that may have been there until then.
  const isOverruled = low.isLacking && high && latestWithin(claims, high.version) && low.source === 'no data';
  const claim = isOverruled
    ? undefined
    : latestWithin(
        claims.filter(({ isIndirect }) => low.isLacking || !isIndirect),
        low.version,
        high?.version
      );
  if (!claim) return [];
  const fixed: Span = [claim.since!, false, claim.source];
  return low.isLacking ? [fixed] : [[justAfter(low.version), true, claim.source], fixed];
}

/** Observations, oldest first, decide where there are any. Claims fill in between and beyond. */
export function spansOf(observations: Observation[], claims: Claim[]): Span[] {
  const points: Observation[] = [{ version: '0', isLacking: true, source: 'no data' }, ...observations];
  const spans = points.flatMap((point, index): Span[] => [
    [point.version, point.isLacking, point.source],
    ...spansBetween(point, points[index + 1], claims),
  ]);
  if (!observations.length) spans[0][2] = claims.find(({ since }) => !since)?.source ?? spans[1]?.[2] ?? 'no data';
  else if (observations[0].isLacking) spans[0][2] = observations[0].source;
  return spans.filter(([, isLacking], index) => isLacking !== spans[index - 1]?.[1]);
}
