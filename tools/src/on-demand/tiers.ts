// Chooses the generations of browsers that are worth a script of their own.
import { esfill } from '../catalog/catalog';
import type { Project, Script } from '../project/project';
import { requestsOf } from '../scan/program';
import { flagsFor } from '../script/flags';
import { contentsOf } from '../script/polyfills';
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
export function wantedOn({ wanted, scan }: Script, browsers: Target[]): string[] {
  if (!scan) return wanted;
  const used = new Set([...scan.named, ...requestsOf(scan.usages, browsers)]);
  return wanted.filter((request) => used.has(request));
}

/** `whole` is the script for the project's targets, which the oldest browsers get. */
export async function tiersFor(project: Project, whole: Script, generations: Generation[]): Promise<Tier[]> {
  const tiers: Tier[] = [];
  let served = whole;
  let lastCut = '';
  let skipped: string[] = [];
  for (const { marks, browsers } of generations) {
    // In one engine, a later name implies the earlier ones.
    skipped = browsers.every(({ engine }) => engine === browsers[0].engine) ? marks : [...skipped, ...marks];
    const wanted = wantedOn(whole, browsers);
    const extras = await project.extras.for(whole.gaps, browsers);
    const selection = { ...project.selectionOf(wanted, browsers), extras };
    const { features, omissions } = contentsOf(selection);
    const bytes = gzippedLength(served.code);

    // Building takes time. Unless the script is cut in another way, the costs of its features tell its size.
    const cut = JSON.stringify(
      flagsFor(esfill().root, { baseline: { lacking: selection.lacking, isV8: false }, omissions })
    );
    const parts = [...features, ...extras.map(({ name }) => name)];
    const estimate = parts.reduce((sum, id) => sum + (served.costs[id] ?? 0), 0);
    if (!parts.length || (cut === lastCut && !isWorthAScript(estimate, bytes))) continue;
    lastCut = cut;

    const script = await project.exactScript(wanted, browsers, whole.isModern, whole.gaps);
    if (!isWorthAScript(gzippedLength(script.code), bytes)) continue;
    tiers.push({ marks: skipped, script });
    served = script;
    skipped = [];
  }
  return tiers;
}
