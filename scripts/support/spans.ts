import { compareVersions, type Source, type Span } from '../../tools/src/support-data';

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

/** Stands before the first observation, and says that the oldest versions lack the feature. */
const BEGINNING: Observation = { version: '0', isLacking: true, source: 'no data' };

const fixedBy = ({ since, source }: Claim): Span => [since!, false, source];

/** From a version that lacks the feature, a claim may tell when it came. Otherwise that is the next observation. */
function spansAfterLacking(low: Observation, high: Observation | undefined, claims: Claim[]): Span[] {
  if (high?.isLacking) return [];
  if (!high && claims.some(({ since }) => !since)) return [];
  // A claim beyond the first sound version is of a fault that may have been there until then.
  if (low === BEGINNING && high && latestWithin(claims, high.version)) return [];
  const claim = latestWithin(claims, low.version, high?.version);
  return claim ? [fixedBy(claim)] : [];
}

/** From a sound version, a fault may have come. It is taken to have come at once, which costs only bytes. */
function spansAfterSound(low: Observation, high: Observation | undefined, claims: Claim[]): Span[] {
  if (!high) return [];
  const faultFrom = (source: Source): Span => [justAfter(low.version), true, source];
  if (high.isLacking) return [faultFrom(high.source)];
  // A fix between two sound versions shows that there was a fault between them.
  const direct = claims.filter(({ isIndirect }) => !isIndirect);
  const claim = latestWithin(direct, low.version, high.version);
  return claim ? [faultFrom(claim.source), fixedBy(claim)] : [];
}

/** What the first span rests on. */
function sourceOfBeginning([first]: Observation[], claims: Claim[], next: Span | undefined): Source {
  if (first) return first.isLacking ? first.source : 'no data';
  return claims.find(({ since }) => !since)?.source ?? next?.[2] ?? 'no data';
}

/** Observations, oldest first, decide where there are any. Claims fill in between and beyond. */
export function spansOf(observations: Observation[], claims: Claim[]): Span[] {
  const points = [BEGINNING, ...observations];
  const spans = points.flatMap((point, index): Span[] => {
    const spansAfter = point.isLacking ? spansAfterLacking : spansAfterSound;
    return [[point.version, point.isLacking, point.source], ...spansAfter(point, points[index + 1], claims)];
  });
  spans[0][2] = sourceOfBeginning(observations, claims, spans[1]);
  const isChange = ([, isLacking]: Span, index: number): boolean => isLacking !== spans[index - 1]?.[1];
  return spans.filter(isChange);
}
