// Lists the features of a program with their uses, for the commands to print.
import { inOrder, recordOf } from '../catalog/catalog';
import type { Extras } from '../extras/extras';
import { builtInGap, lacks } from '../gaps/gaps';
import { featuresUsed, needsThatCount } from '../scan/program';
import { type Place, placesOf, type ScannedFile } from '../sources/scanned-file';
import { featuresLacking, namesOf, type Target } from '../targets/targets';

export interface FeatureFinding {
  id: string;
  /** The targets that lack it. */
  targets: string[];
  uses: Place[];
}

/** Each feature that the files use and the targets lack, with its places. With `extras`, the gaps that those fill too. */
export function featuresIn(files: ScannedFile[], targets: Target[], extras?: Extras): FeatureFinding[] {
  const [lacking, usages] = [featuresLacking(targets), files.map(({ usage }) => usage)];
  const counts = needsThatCount(usages, targets);
  const usesOf = (id: string | undefined): Place[] =>
    files.flatMap((file) =>
      placesOf(
        file,
        file.usage.needs.filter((need) => need.id === id && counts(need))
      )
    );
  const ids = inOrder(featuresUsed(usages, targets)).filter((id) => !targets.length || lacking.has(id));
  const own = ids.map((id) => {
    const uses = usesOf(id);
    return { id, targets: lacking.get(id) ?? [], uses: uses.length ? uses : usesOf(recordOf(id).comesWith) };
  });
  const filled = (extras?.lackingOf(extras.wantedBy(usages), targets) ?? []).map((id) => ({
    id,
    targets: namesOf(targets.filter((target) => lacks(target, builtInGap(id)!))),
    uses: files.flatMap((file) =>
      placesOf(
        file,
        file.usage.wants.filter(({ name }) => name === id)
      )
    ),
  }));
  return [...own, ...filled];
}
