import { compareVersions } from '../../tools/src/util/versions';
import type { Source, Span } from '../../tools/src/catalog/support-data';

export interface Observation {
  version: string;
  isLacking: boolean;
  source: Source;
}

/** A published claim that an engine has a feature from `since` on. Without `since`, the engine does not have it yet. */
export interface Claim {
  since: string | undefined;
  source: Source;
  /**
   * The claim dates the fix of a fault that earlier versions did not have. Any other claim between two working versions
   * is about a fault that the probe does not look for.
   */
  endsRegression?: boolean;
}

/** Returns a version just after `version` and all its patch releases. */
const justAfter = (version: string): string => `${version}.999`;

/** The latest claim that falls after `low`, and no later than `high`. */
export function latestWithin(claims: Claim[], low: string, high = '9999'): Claim | undefined {
  return claims
    .filter(({ since }) => since && compareVersions(since, low) > 0 && compareVersions(since, high) <= 0)
    .sort((a, b) => compareVersions(a.since!, b.since!))
    .at(-1);
}

/** Stands before the first observation, and says that the oldest versions lack the feature. */
const BEGINNING: Observation = { version: '0', isLacking: true, source: 'no data' };

const fixedBy = ({ since, source }: Claim): Span => [since!, false, source];

/**
 * After a version that lacks the feature, a claim may say when it arrived. Otherwise it arrives at the next
 * observation.
 */
function spansAfterLacking(low: Observation, high: Observation | undefined, claims: Claim[]): Span[] {
  if (high?.isLacking) return [];
  if (!high && claims.some(({ since }) => !since)) return [];
  // A claim that is later than the first working version refers to a fault that may have existed until then.
  if (low === BEGINNING && high && latestWithin(claims, high.version)) return [];
  const claim = latestWithin(claims, low.version, high?.version);
  return claim ? [fixedBy(claim)] : [];
}

/**
 * After a working version, a fault may have appeared. It is assumed to have appeared at once, which costs only bytes.
 */
function spansAfterSound(low: Observation, high: Observation | undefined, claims: Claim[]): Span[] {
  if (!high) return [];
  const faultFrom = (source: Source): Span => [justAfter(low.version), true, source];
  if (high.isLacking) return [faultFrom(high.source)];
  const fixes = claims.filter(({ endsRegression }) => endsRegression);
  const claim = latestWithin(fixes, low.version, high.version);
  return claim ? [faultFrom(claim.source), fixedBy(claim)] : [];
}

/** The source of the first span. */
function sourceOfBeginning([first]: Observation[], claims: Claim[], next: Span | undefined): Source {
  if (first) return first.isLacking ? first.source : 'no data';
  return claims.find(({ since }) => !since)?.source ?? next?.[2] ?? 'no data';
}

/**
 * Observations, oldest first, decide the versions that they cover. Claims fill in the versions between and beyond them.
 */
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
