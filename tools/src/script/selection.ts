// What a script is asked to have, and what it then contains.
import { esfill, expandNames, idOf, inOrder, partOf, recordOf, requestFor, withNeeds } from '../catalog/catalog';
import type { ExtraPolyfill } from '../extras/script';
import { hasModernSyntax } from '../gaps/gaps';
import type { Target } from '../targets/targets';
import { flagsFor } from './flags';

export interface FeatureSelection {
  /** Ids of the features wanted. `id:part` asks for one part of a feature. */
  features: string[];
  /** Ids of the features that some target lacks. A feature's dependencies are added only if they are among these. */
  lacking: string[];
  include?: string[];
  exclude?: string[];
  /** The script is cut for these targets, which `lacking` must describe. Without them, it runs anywhere. */
  targets?: Target[];
  /** Whether only engines with the syntax of ES2015 can run the program. If the targets have it too, the script uses it. */
  isModern?: boolean;
}

export interface Selection extends FeatureSelection {
  /** The polyfills of web APIs, and the team's own, which come after the features. */
  extras?: ExtraPolyfill[];
  /** The gaps that those were asked to fill, and that the targets have. */
  gaps?: string[];
  /** Such a script is made in a fraction of the time, and is larger. */
  isForDevelopment?: boolean;
}

/** What goes into a script. */
export interface Contents {
  features: string[];
  /** By a feature that nothing asked for, one that needs it. */
  neededBy: Map<string, string>;
  /** The flags that leave out the parts which nothing asked for. */
  omissions: string[];
  /** The names that `\p{}` needs tables for. It is undefined if that may be any. */
  properties: string[] | undefined;
}

/** Each Unicode property is a part of this feature. */
const PROPERTY_ESCAPES = 'regexp/property-escapes';

/** The parts of a feature that are not among the requests. */
function unwantedParts(id: string, requests: Set<string>): { omittedBy?: string; needs?: string[] }[] {
  const parts = Object.entries(requests.has(id) ? {} : (recordOf(id).parts ?? {}));
  return parts
    .filter(
      ([name, { keptWith = [] }]) =>
        !requests.has(requestFor(id, name)) && ![...requests].some((each) => keptWith.includes(idOf(each)))
    )
    .map(([, part]) => part);
}

export function contentsOf(selection: Selection): Contents {
  const { lacking, include = [], exclude, targets = [], extras = [] } = selection;
  const features = [...selection.features, ...extras.flatMap(({ needs }) => needs)];
  const excluded = expandNames(exclude);
  const isKept = (request: string): boolean => !excluded.includes(idOf(request));
  const hasES2015 = targets.length > 0 && flagsFor(esfill().root, { baseline: { lacking, isV8: false } }).ASSUME_ES2015;
  const expected = include.filter(isKept).flatMap((name) => recordOf(name)?.entryLoads ?? []);
  const included = withNeeds([...expandNames(include), ...expected].filter(isKept)).filter(isKept);
  const requests = new Set([
    ...features.filter((request) => isKept(request) && lacking.includes(idOf(request))),
    ...included,
  ]);
  const isCovered = (id: string, { coveredBy = '' } = recordOf(id)): boolean =>
    !included.includes(id) && (requests.has(coveredBy) || requests.has(idOf(coveredBy)));
  const chosen = new Set([...requests].map(idOf).filter((id) => !isCovered(id)));
  const neededBy = new Map(extras.flatMap(({ name, needs }) => needs.map((need) => [idOf(need), name])));
  // Each feature comes after those that it needs, so one pass from the end finds them all.
  for (const { id, needs, optionalNeeds = [] } of esfill().features.toReversed()) {
    if (!chosen.has(id)) continue;
    const spared = [
      ...optionalNeeds.filter(({ only }) => only === 'when imported' || hasES2015).map((need) => need.id),
      ...unwantedParts(id, requests).flatMap((part) => part.needs ?? []),
    ];
    for (const need of needs.filter((each) => lacking.includes(each) && isKept(each) && !spared.includes(each))) {
      if (!chosen.has(need)) neededBy.set(need, id);
      chosen.add(need);
      requests.add(need);
    }
  }
  const omissions = [...chosen].flatMap((id) => unwantedParts(id, requests).flatMap((part) => part.omittedBy ?? []));
  const named = [...requests].flatMap((request) => (idOf(request) === PROPERTY_ESCAPES ? (partOf(request) ?? []) : []));
  const properties = requests.has(PROPERTY_ESCAPES) ? undefined : named.sort();
  return { features: inOrder(chosen), neededBy, omissions: omissions.sort(), properties };
}

export const usesModernSyntax = ({ isModern, targets = [] }: Selection): boolean =>
  !!isModern && targets.length > 0 && targets.every(hasModernSyntax);

/** The names of the features and of the extra polyfills in a script. */
export const partsOf = (selection: Selection): string[] => [
  ...contentsOf(selection).features,
  ...(selection.extras ?? []).map(({ name }) => name),
];
