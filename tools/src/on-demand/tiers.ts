// Chooses the generations of browsers that are worth a script of their own.
import { esfill, expandNames } from '../catalog/catalog';
import { type Script, scriptFor, select, wantedIn } from '../pipeline/select';
import type { Project } from '../project/project';
import { requestsOf } from '../scan/program';
import { flagsFor } from '../script/flags';
import { contentsOf, partsOf } from '../script/selection';
import { gzippedLength } from '../script/size';
import type { Target } from '../targets/targets';
import type { Generation } from './generations';

export interface Tier {
  marks: string[];
  script: Script;
}

/** A generation gets its own script if the one that it would otherwise get is this much larger. */
const isWorthAScript = (own: number, otherwise: number): boolean => otherwise > 1.15 * own + 200;

/** What the script asks for, without the repairs that the program cannot reach on these browsers. */
export function wantedOn({ request: { usages, features = [] }, selection }: Script, browsers: Target[]): string[] {
  if (!Array.isArray(usages)) return wantedIn(selection);
  const used = new Set([...features, ...expandNames(selection.include), ...requestsOf(usages, browsers)]);
  return wantedIn(selection).filter((request) => used.has(request));
}

/** `whole` is the script for the project's targets, which the oldest browsers get. */
export async function tiersFor(project: Project, whole: Script, generations: Generation[]): Promise<Tier[]> {
  const tiers: Tier[] = [];
  let served = whole;
  let lastCut = '';
  let skipped: string[] = [];
  for (const { marks, browsers } of generations) {
    // Within one engine, a browser that has a newer built-in has the older ones too, so only the newest is tested.
    skipped = browsers.every(({ engine }) => engine === browsers[0].engine) ? marks : [...skipped, ...marks];
    const { gaps, isModern } = whole.selection;
    const request = { targets: browsers, features: wantedOn(whole, browsers), gaps, isModern, isExact: true };
    const selection = await select(project, request);
    const { omissions } = contentsOf(selection);
    const bytes = gzippedLength(served.code);

    // Building is slow. While the build flags stay the same, the features' costs are a good estimate of the size.
    const cut = JSON.stringify(
      flagsFor(esfill().root, { baseline: { lacking: selection.lacking, isV8: false }, omissions })
    );
    const parts = partsOf(selection);
    const estimate = parts.reduce((sum, id) => sum + (served.costs[id] ?? 0), 0);
    if (!parts.length || (cut === lastCut && !isWorthAScript(estimate, bytes))) continue;
    lastCut = cut;

    const script = await scriptFor(project, request);
    if (!isWorthAScript(gzippedLength(script.code), bytes)) continue;
    tiers.push({ marks: skipped, script });
    served = script;
    skipped = [];
  }
  return tiers;
}
