import { allIds, esfill, expandNames, idOf, inOrder, recordOf, requestFor, withNeeds } from '../catalog/catalog';
import { type ExtraPolyfill, extrasScript } from '../extras/script';
import { hasModernSyntax } from '../gaps/gaps';
import { isBrowser, isV8, type Target } from '../targets/targets';
import { BANNER } from './banner';
import { flagsFor } from './flags';
import type { PlainScript } from './plain-script';
import { type Costs, gzippedLength } from './size';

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
  /** For development: made in a fraction of the time, and larger. */
  isForDevelopment?: boolean;
}

export interface Selection extends FeatureSelection {
  /** The polyfills of web APIs, and the team's own, which come after the features. */
  extras?: ExtraPolyfill[];
}

/** What goes into a script. */
export interface Contents {
  features: string[];
  /** By a feature that nothing asked for, one that needs it. */
  neededBy: Map<string, string>;
  /** The flags that leave out the parts which nothing asked for. */
  omissions: string[];
}

/** The parts of a feature that are not among the requests. */
function unwantedParts(id: string, requests: Set<string>): { omittedBy?: string; needs?: string[] }[] {
  const parts = Object.entries(requests.has(id) ? {} : (recordOf(id).parts ?? {}));
  return parts
    .filter(([name, { keptWith = '' }]) => !requests.has(requestFor(id, name)) && !requests.has(keptWith))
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
  for (const { id, needs, entryNeeds = [], needsBeforeES2015 = [] } of esfill().features.toReversed()) {
    if (!chosen.has(id)) continue;
    const spared = [
      ...entryNeeds,
      ...(hasES2015 ? needsBeforeES2015 : []),
      ...unwantedParts(id, requests).flatMap((part) => part.needs ?? []),
    ];
    for (const need of needs.filter((each) => lacking.includes(each) && isKept(each) && !spared.includes(each))) {
      if (!chosen.has(need)) neededBy.set(need, id);
      chosen.add(need);
      requests.add(need);
    }
  }
  const omissions = [...chosen].flatMap((id) => unwantedParts(id, requests).flatMap((part) => part.omittedBy ?? []));
  return { features: inOrder(chosen), neededBy, omissions: omissions.sort() };
}

export const usesModernSyntax = ({ isModern, targets = [] }: Selection): boolean =>
  !!isModern && targets.length > 0 && targets.every(hasModernSyntax);

export type PolyfillScript = PlainScript & { features: string[]; costs: Costs };

/** Appends to the script's last line, so that its source map stays right. */
function withExtras(script: PolyfillScript, extras: ExtraPolyfill[]): PolyfillScript {
  const start = script.features.length ? script.code.trimEnd() : `${BANNER}\n`;
  const code = `${start}${extrasScript(extras)}\n`;
  const weights = extras.map((each) => gzippedLength(each.notices + each.code));
  const added = gzippedLength(code) - (script.features.length ? gzippedLength(script.code) : 0);
  const scale = added / weights.reduce((sum, weight) => sum + weight);
  const costs = extras.map(({ name }, index) => [name, Math.round(weights[index] * scale)]);
  return { ...script, code, costs: { ...script.costs, ...Object.fromEntries(costs) } };
}

/** One script that installs the features chosen. */
export async function polyfillScript(selection: Selection): Promise<PolyfillScript> {
  const { features, omissions } = contentsOf(selection);
  const { targets = [], lacking, isForDevelopment, extras = [] } = selection;
  // A feature that is included by name counts as lacking, whatever the support data says.
  const baseline = {
    lacking: [...lacking, ...features],
    isV8: targets.every(isV8),
    hasCompiler: targets.every(isBrowser),
  };
  // This is loaded lazily, because loading the minifier takes longer than a whole build with a cached script.
  const [{ bundlePlainScript }, { costsOf }] = await Promise.all([import('./plain-script'), import('./costs')]);
  const script = await bundlePlainScript(esfill().root, features, {
    isForDevelopment,
    omitted: allIds().filter((id) => !features.includes(id)),
    omissions,
    baseline: targets.length ? baseline : undefined,
    isModern: usesModernSyntax(selection),
  });
  const own = { ...script, features, costs: isForDevelopment ? {} : costsOf(script, features) };
  return extras.length ? withExtras(own, extras) : own;
}
