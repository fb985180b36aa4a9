// Why each feature is in a script, and what it costs.
import { recordOf } from '../catalog/catalog';
import type { ExtraPolyfill } from '../extras/script';
import { builtInGap, lacks } from '../gaps/gaps';
import { needsThatCount, wantsThatCount } from '../scan/program';
import type { Need, Want } from '../scan/usage';
import { polyfillScript } from '../script/polyfills';
import { contentsOf, partsOf, type Selection } from '../script/selection';
import { costliestFirst, type Costs, gzippedLength } from '../script/size';
import type { ScannedFile } from '../sources/scanned-file';
import type { Position } from '../sources/source-map';
import { hasName, lacksFeature, namesOf, type Target } from '../targets/targets';
import { expressionAt } from './expression';

export interface Cause extends Position {
  expression: string;
  /** Whether only a name matched, or a value that the scan cannot see may need the feature. */
  isGuess: boolean;
}

export interface Reason {
  id: string;
  /** Its share of the script's gzipped bytes. */
  bytes: number;
  /** The targets that do not have it. */
  missingOn: string[];
  /** The targets that have it with a fault. */
  repairedOn: string[];
  /** The certain ones come first. */
  causes: Cause[];
  /** The feature that brought it in, if no use did. */
  neededBy?: string;
}

export interface Explanation {
  bytes: number;
  /** The costliest first. */
  features: Reason[];
  /** The guess whose exclusion saves the most, and the bytes that it saves. */
  bestExclusion?: { id: string; saves: number };
}

/** This many guesses are tried by building the script without them. */
const EXCLUSIONS_TRIED = 6;

/** A repair with no name of its own, such as URL's setters, is present wherever the built-in that it repairs is. */
function isPresent(target: Target, id: string): boolean {
  const { names, comesWith, needs } = recordOf(id);
  const owner = comesWith ?? needs[0];
  return names.length ? hasName(target, names[0]) : !!owner && isPresent(target, owner);
}

function causesByFeature(files: ScannedFile[], usesIn: (file: ScannedFile) => Need[]): Map<string, Cause[]> {
  const uses = files.flatMap((file) =>
    usesIn(file).flatMap(({ id, isGuess = false, offsets }) => offsets.map((offset) => ({ id, isGuess, file, offset })))
  );
  const causes = new Map<string, Map<string, Cause>>();
  for (const { id, isGuess, file, offset } of uses.sort((a, b) => +a.isGuess - +b.isGuess)) {
    const known = causes.get(id) ?? causes.set(id, new Map()).get(id)!;
    const position = file.locate(offset);
    const key = Object.values(position).join();
    if (!known.has(key)) known.set(key, { ...position, expression: expressionAt(file.text, offset), isGuess });
  }
  return new Map([...causes].map(([id, known]) => [id, [...known.values()]]));
}

async function bestExclusion(
  guesses: string[],
  selection: Selection,
  costs: Costs,
  bytes: number
): Promise<Explanation['bestExclusion']> {
  const { exclude = [], extras = [] } = selection;
  const without = (id: string): Selection =>
    recordOf(id)
      ? { ...selection, exclude: [...exclude, id] }
      : { ...selection, extras: extras.filter(({ name }) => name !== id) };
  const bytesLeft = (id: string): number => partsOf(without(id)).reduce((sum, each) => sum + (costs[each] ?? 0), 0);
  const estimates = Object.fromEntries(guesses.map((id) => [id, bytes - bytesLeft(id)]));
  let best: Explanation['bestExclusion'];
  for (const id of costliestFirst(estimates).slice(0, EXCLUSIONS_TRIED)) {
    const { code } = await polyfillScript(without(id));
    const saves = bytes - (partsOf(without(id)).length ? gzippedLength(code) : 0);
    if (saves > (best?.saves ?? 0)) best = { id, saves };
  }
  return best;
}

/** Explains the script that `selection` gives for these files. A use is reported in their `sources` if it is found there. */
export async function explain(
  files: ScannedFile[],
  selection: Selection,
  sources: ScannedFile[] = []
): Promise<Explanation> {
  const { targets = [], extras = [] } = selection;
  const { features: ids, neededBy } = contentsOf(selection);
  if (!partsOf(selection).length) return { bytes: 0, features: [] };
  const { code, costs } = await polyfillScript(selection);
  const bytes = gzippedLength(code);
  const usages = files.map(({ usage }) => usage);
  const [isUsed, isWanted] = [needsThatCount(usages, targets), wantsThatCount(usages)];
  const lackingOf = (gaps: string[]): Target[] =>
    targets.filter((target) => gaps.some((gap) => lacks(target, builtInGap(gap)!)));
  const asNeeds = (want: Want): Need[] =>
    extras
      .filter(({ gaps }) => gaps.includes(want.name) && (!targets.length || lackingOf([want.name]).length))
      .map(({ name }) => ({ ...want, id: name }));
  const usesIn = ({ usage }: ScannedFile): Need[] => [
    ...usage.needs.filter((need) => ids.includes(need.id) && isUsed(need)),
    ...usage.wants.filter(isWanted).flatMap(asNeeds),
  ];
  const causesOf = new Map([...causesByFeature(files, usesIn), ...causesByFeature(sources, usesIn)]);

  function reasonForExtra({ name: id, gaps }: ExtraPolyfill): Reason {
    const causes = causesOf.get(id) ?? [];
    const user = causes.length ? undefined : extras.find(({ wants }) => wants.some((gap) => gaps.includes(gap)));
    return { id, bytes: costs[id], missingOn: namesOf(lackingOf(gaps)), repairedOn: [], causes, neededBy: user?.name };
  }

  const features = costliestFirst(costs).map((id): Reason => {
    const extra = extras.find(({ name }) => name === id);
    if (extra) return reasonForExtra(extra);
    const lacking = targets.filter((target) => lacksFeature(target, id));
    const causes = causesOf.get(id) ?? [];
    const { comesWith = '' } = recordOf(id);
    return {
      id,
      bytes: costs[id],
      missingOn: namesOf(lacking.filter((target) => !isPresent(target, id))),
      repairedOn: namesOf(lacking.filter((target) => isPresent(target, id))),
      causes,
      neededBy: causes.length ? undefined : (neededBy.get(id) ?? (ids.includes(comesWith) ? comesWith : undefined)),
    };
  });
  const guesses = features.filter(({ causes }) => causes[0]?.isGuess).map(({ id }) => id);
  return { bytes, features, bestExclusion: await bestExclusion(guesses, selection, costs, bytes) };
}
