// How the files of a program add up: which of their uses count, and so which features the program asks for.
import { companionsOf, idOf, recordOf, requestFor, withNeeds } from '../catalog/catalog';
import { lacks, syntaxGap } from '../gaps/gaps';
import { hasName, isEmbedded, lacksFeature, type Target } from '../targets/targets';
import { memoize } from '../util/collections';
import { FOREIGN_OBJECTS, type Need, NODE_BUFFERS, traitsOf, type Usage, type Want } from './usage';
import { vocabulary } from './vocabulary';

/** Whether all that is wrong with a feature on this target is the fault that its record's `reach` describes. */
function hasOnlyNarrowFault(target: Target, id: string): boolean {
  const { names, reach = {} } = recordOf(id);
  const isExcepted = reach.exceptOn === target.engine || (!!reach.onlyWith && lacksFeature(target, reach.onlyWith));
  return hasName(target, names[0]) && !isEmbedded(target) && !isExcepted;
}

function mattersOn(targets: Target[], { id, unlessPresent, ifCompiled, isOutOfReach }: Need): boolean {
  if (!targets.length) return true;
  // A device code says nothing of syntax.
  if (ifCompiled) return targets.some((target) => target.lacking || lacks(target, syntaxGap(ifCompiled)));
  if (unlessPresent) return targets.some((target) => !hasName(target, unlessPresent));
  const lacking = isOutOfReach ? targets.filter((target) => lacksFeature(target, id)) : [];
  return !lacking.length || lacking.some((target) => !hasOnlyNarrowFault(target, id));
}

/** Such a method shares its name with an array's or a map's, so it counts only if the program may have an instance. */
function isCompanion({ id, isGuess }: Need): boolean {
  const { comesWith, names } = recordOf(id);
  const isNamedStatic = !isGuess && /^\w+\.\w+$/.test(names[0] ?? '');
  return !!comesWith && !id.startsWith('iterator/') && !isNamedStatic;
}

/** Returns a predicate for the needs that apply in a program made of these parts. With no target, any engine counts. */
export function needsThatCount(parts: Usage[], targets: Target[] = []): (need: Need) => boolean {
  const traits = traitsOf(parts);
  const verdicts = new Map<string, boolean>();
  function isMet(need: Need): boolean {
    if (need.when && !traits.has(need.when)) return false;
    if (!need.unlessPresent && !need.ifCompiled && !need.isOutOfReach) return true;
    const key = `${need.id} ${need.unlessPresent} ${need.ifCompiled}`;
    return verdicts.get(key) ?? verdicts.set(key, mattersOn(targets, need)).get(key)!;
  }
  const proven = parts.flatMap(({ needs }) => needs.filter((need) => isMet(need) && !isCompanion(need)));
  const present = new Set(withNeeds(proven.map(({ id }) => id)));
  // Where the constructor would have to be replaced too, a name alone is too little reason for so many bytes.
  const mayComeFromOutside = (id: string): boolean =>
    traits.has(FOREIGN_OBJECTS) && targets.length > 0 && !targets.some((target) => lacksFeature(target, id));
  const hasInstances = memoize(
    (id: string) =>
      present.has(id) || mayComeFromOutside(id) || (id === 'typed-array/constructor' && traits.has(NODE_BUFFERS))
  );
  return (need) => isMet(need) && (!isCompanion(need) || hasInstances(recordOf(need.id).comesWith!));
}

/** The companions of a feature that work without being named, such as the iterator of typed arrays. */
const silentCompanionsOf = (id: string): string[] => companionsOf(id).filter((each) => !vocabulary().named.has(each));

/** The features, or parts of features, that the parts of one program ask for. */
export function requestsOf(parts: Usage[], targets?: Target[]): string[] {
  const used = parts.flatMap(({ needs }) => needs).filter(needsThatCount(parts, targets));
  const requests = [...new Set(used.map(({ id, part }) => requestFor(id, part)))];
  return [...new Set([...requests, ...requests.flatMap(silentCompanionsOf)])];
}

/** The features that the parts of one program use, in whole or in part. */
export const featuresUsed = (parts: Usage[], targets?: Target[]): Set<string> =>
  new Set(requestsOf(parts, targets).map(idOf));

/** Returns a predicate for the wants that apply in a program made of these parts. */
export function wantsThatCount(parts: Usage[]): (want: Want) => boolean {
  const traits = traitsOf(parts);
  return ({ when }) => !when || traits.has(when);
}
