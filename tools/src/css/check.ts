// Says what is wrong with a style sheet on the targets. esfill does not rewrite CSS.
import { CSS_FEATURES, cssGap } from '../gaps/css-features';
import { hasGap } from '../gaps/gaps';
import { namesOf, summarizeTargets, type Target } from '../targets/targets';
import { groupBy } from '../util/collections';

export interface SheetProblem {
  /** The targets that lack something in it. */
  targets: Target[];
  /** The end of a sentence that starts with the sheet's name. */
  message: string;
}

/** The parser is loaded only when there is a sheet. */
export async function checkStyleSheet(css: string, allTargets: Target[]): Promise<SheetProblem | undefined> {
  const lacking = (name: string): Target[] => allTargets.filter((target) => hasGap(target, cssGap(name)));
  const names = (await import('./features')).featuresInSheet(css).filter((name) => lacking(name).length);
  if (!names.length) return undefined;
  const targets = [...new Set(names.flatMap(lacking))];
  const remedies = [...groupBy(names, (name) => CSS_FEATURES[name].remedy)].map(
    ([remedy, some]) => `${remedy} for ${some.join(', ')}`
  );
  return {
    targets,
    message: `this CSS has no fallback for what ${summarizeTargets(namesOf(targets))} lacks, and esfill does not rewrite CSS; use ${remedies.join('; ')}`,
  };
}
