// The files that give a page its polyfills: one script, or a loader and the scripts that it chooses from.
import { digest } from '../cache';
import { esfill, idOf } from '../catalog';
import { browsersWith } from '../on-demand/browsers';
import { checksFor, nameOf } from '../on-demand/checks';
import { chromiumGenerations, generations } from '../on-demand/generations';
import { type Step, stepsFor, wantedOn } from './page-steps';
import { withOffsets } from '../scan/usage';
import { gzippedLength } from '../script/size';
import type { Project, Script } from './project';

export interface PageScripts {
  /** The name of the file that the page's tag points to. */
  main: string;
  /** The contents by file name. The files have to stay in one folder. */
  files: Record<string, string>;
}

/** Matches the file names of `PageScripts`. A bundler's chunks have a shorter hash. */
export const PAGE_SCRIPT_NAME = /esfill-[\da-f]{10}(-\d+)?\.js/;

function named(main: string, others: string[]): PageScripts {
  const stem = `esfill-${digest(main, others).slice(0, 10)}`;
  const files = [[`${stem}.js`, main], ...others.map((code, index) => [`${stem}-${index}.js`, code])];
  return { main: `${stem}.js`, files: Object.fromEntries(files.map(([name, code]) => [name, `${code}\n`])) };
}

export const singleScript = ({ code }: Script): PageScripts => named(code, []);

/** In gzipped bytes. Optional tests may not take the loader, together with its tag, over 1,000. */
const LOADER_BUDGET = 870;

async function buildLoader(whole: Script, ladders: Step[][]): Promise<string> {
  const { bundleLoader } = await import('../script/loader');
  const wanted = [...new Set(whole.wanted.map(idOf))];
  const checks = checksFor(wanted, (browser) => wantedOn(whole, [browser]).map(idOf));

  /**
   * A browser that is not in the support data may lack any name. If it lacks a tested one, it never gets a script
   * without that feature.
   */
  function loaderTesting(features: string[]): Promise<string> {
    const namesOf = (ids: string[]): string[] => ids.filter((id) => features.includes(id)).map((id) => nameOf(id)!);
    const [steps, chromiumSteps] = ladders.map((ladder) =>
      ladder.map(({ marks, script }, index) => {
        const dropped = (ladder[index - 1]?.script ?? whole).features.filter((id) => !script.features.includes(id));
        return [...new Set([...marks, ...namesOf(dropped)])];
      })
    );
    const names = [...new Set([...checks.names, ...namesOf(features)])];
    return bundleLoader(esfill().root, { steps, chromiumSteps, names, probes: checks.probes });
  }

  // These extra tests fill the remaining budget, starting with the least widely supported names.
  const rarity = (id: string): number => browsersWith(nameOf(id)!).size;
  let tested = wanted.filter(nameOf).sort((a, b) => rarity(a) - rarity(b));
  for (;;) {
    const loader = await loaderTesting(tested);
    if (gzippedLength(loader) <= LOADER_BUDGET || !tested.length) return loader;
    tested = tested.slice(0, Math.floor(tested.length * 0.75));
  }
}

/** `whole` is the script that the page would get without a loader. */
export async function scriptsOnDemand(project: Project, whole: Script): Promise<PageScripts> {
  const ladders = [
    await stepsFor(project, whole, generations()),
    await stepsFor(project, whole, chromiumGenerations()),
  ];
  const codes = [whole, ...ladders.flat().map(({ script }) => script)].map(({ code }) => code);
  const inputs = ['loader', codes, whole.wanted, whole.scan?.usages.map((usage) => withOffsets(usage, () => []))];
  return named(await project.remember(inputs, () => buildLoader(whole, ladders)), codes);
}
