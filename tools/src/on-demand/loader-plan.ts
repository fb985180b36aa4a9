// Decides what the loader tests, and which script each result leads to.
import { esfill, idOf } from '../catalog/catalog';
import { type Script, wantedIn } from '../pipeline/select';
import { contentsOf } from '../script/selection';
import { gzippedLength } from '../script/size';
import type { Target } from '../targets/targets';
import { memoize } from '../util/collections';
import { MARK_OF_CHROMIUM, NO_BROWSER } from './browsers';
import { type CheckOptions, type Checks, checksFor, nameOf } from './checks';
import { latestOf, nameForGap } from './gap-checks';
import type { LoaderPlan, Test } from './loader-source';
import { type Tier, wantedOn } from './tiers';

/** One list for any browser and one for Chromium, oldest first. Script 0 is the whole one, and these follow it. */
export type TierLists = [Tier[], Tier[]];

/** In gzipped bytes. The limit is 1,200, and the file's real name compresses a little worse than its placeholder. */
const LOADER_BUDGET = 1190;

function planFor(whole: Script, tierLists: TierLists, checks: Checks, gaps: string[]): LoaderPlan {
  const { probes } = checks;
  const featuresOf = memoize(({ selection }: Script) => contentsOf(selection).features);
  const names = [...new Set([...checks.names, ...gaps.map(nameForGap)])];
  /** The number of the smallest script that is safe for a browser which lacks this built-in. */
  function limitOn(tiers: Tier[], name: string): number {
    const features = featuresOf(whole).filter((id) => names.includes(name) && nameOf(id) === name);
    const own = gaps.filter((gap) => gap === name);
    const isLeftOut = (script: Script): boolean =>
      features.some((id) => !featuresOf(script).includes(id)) ||
      own.some((gap) => !script.selection.gaps.includes(gap));
    const stop = tiers.findIndex(({ marks, script }) => marks.includes(name) || isLeftOut(script));
    const reached = stop < 0 ? tiers.length : stop;
    return reached && tiers === tierLists[1] ? tierLists[0].length + reached : reached;
  }
  const testOf = (name: string): Test => ({ name, limits: [limitOn(tierLists[0], name), limitOn(tierLists[1], name)] });
  const marks = [...new Set(tierLists.flat().flatMap((tier) => tier.marks))].filter((name) => !names.includes(name));
  return {
    markOfChromium: MARK_OF_CHROMIUM,
    needs: names.map(testOf),
    probes,
    // A browser that fails only a probe needs a script too, so one test has to fail on every browser.
    marks: [...marks, ...(probes.length ? [NO_BROWSER] : [])].map(testOf),
  };
}

/** The versions of Chrome that completed ES5, the collections, ES2015, ES2017, ES2019 and ES2022. */
const [OLD_NAMES, LATER_NAMES] = [
  [0, 23, 38, 51, 57],
  [73, 94],
];

/** Drops tests until the loader fits its budget: those of the oldest built-ins, then probes, then later built-ins. */
export async function buildLoader(whole: Script, tierLists: TierLists): Promise<string> {
  const { bundleLoader } = await import('./loader');
  const wanted = [...new Set(wantedIn(whole.selection).map(idOf))];
  const neededOn = memoize((browser: Target) => wantedOn(whole, [browser]).map(idOf));
  const trustedUpTo = OLD_NAMES.at(-1);
  const { probes } = checksFor(wanted, { neededOn, trustedUpTo });
  const attempts: CheckOptions[] = [
    ...OLD_NAMES.map((version) => ({ trustedUpTo: version })),
    { trustedUpTo, unprobed: probes.slice(-1) },
    ...[trustedUpTo, ...LATER_NAMES, Infinity].map((version) => ({ trustedUpTo: version, unprobed: wanted })),
  ];
  let loader = '';
  for (const attempt of attempts) {
    const gaps = attempt.trustedUpTo ? latestOf(whole.selection.gaps) : whole.selection.gaps;
    loader = await bundleLoader(
      esfill().root,
      planFor(whole, tierLists, checksFor(wanted, { neededOn, ...attempt }), gaps)
    );
    if (gzippedLength(`${loader}\n`) <= LOADER_BUDGET) break;
  }
  return loader;
}
