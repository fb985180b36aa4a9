// The files that give a page its polyfills: one script, or a loader and the scripts that it chooses from.
import { digest } from '../cache';
import { esfill } from '../catalog';
import { browsersWith } from '../on-demand/browsers';
import { checksFor, nameOf } from '../on-demand/checks';
import { generations } from '../on-demand/generations';
import { gzippedLength } from '../script/size';
import type { Project, Script } from './project';

export interface PageScripts {
  /** The name of the file that the page's tag points to. */
  main: string;
  /** The contents by file name. The files have to stay in one folder. */
  files: Record<string, string>;
}

/** Matches the file names of `PageScripts`. A bundler's chunks have a shorter hash. */
export const PAGE_SCRIPT_NAME = /esfill-[\da-f]{10}(-\d)?\.js/;

function named(main: string, others: string[]): PageScripts {
  const stem = `esfill-${digest(main, others).slice(0, 10)}`;
  const files = [[`${stem}.js`, main], ...others.map((code, index) => [`${stem}-${index}.js`, code])];
  return { main: `${stem}.js`, files: Object.fromEntries(files.map(([name, code]) => [name, `${code}\n`])) };
}

export const singleScript = ({ code }: Script): PageScripts => named(code, []);

/**
 * A generation gets its own script only if that is at most this fraction of the size of the script that it would
 * otherwise get.
 */
const WORTH_A_SCRIPT = 0.87;

/** In gzipped bytes. Together with its tag, the loader has to stay under 1,000. */
const LOADER_BUDGET = 870;

interface Step {
  marks: string[];
  script: Script;
}

async function stepsFor(project: Project, whole: Script): Promise<Step[]> {
  const steps: Step[] = [];
  let marks: string[] = [];
  for (const generation of generations()) {
    marks = [...marks, ...generation.marks];
    const script = await project.exactScript(whole.wanted, generation.browsers);
    const larger = steps.at(-1)?.script ?? whole;
    if (!script.code || gzippedLength(script.code) > WORTH_A_SCRIPT * gzippedLength(larger.code)) continue;
    steps.push({ marks, script });
    marks = [];
  }
  return steps;
}

async function buildLoader(whole: Script, steps: Step[]): Promise<string> {
  const { bundleLoader } = await import('../script/loader');
  const checks = checksFor(whole.wanted);
  const scripts = [whole, ...steps.map(({ script }) => script)];

  /**
   * A browser that is not in the support data may lack any name. If it lacks a tested one, it never gets a script
   * without that feature.
   */
  function loaderTesting(features: string[]): Promise<string> {
    const namesOf = (ids: string[]): string[] => ids.filter((id) => features.includes(id)).map((id) => nameOf(id)!);
    const dropped = (index: number): string[] =>
      scripts[index].features.filter((id) => !scripts[index + 1].features.includes(id));
    return bundleLoader(esfill().root, {
      steps: steps.map(({ marks }, index) => [...new Set([...marks, ...namesOf(dropped(index))])]),
      names: [...new Set([...checks.names, ...namesOf(features)])],
      probes: checks.probes,
    });
  }

  // These extra tests fill the remaining budget, starting with the least widely supported names.
  const rarity = (id: string): number => browsersWith(nameOf(id)!).size;
  let tested = whole.wanted.filter(nameOf).sort((a, b) => rarity(a) - rarity(b));
  for (;;) {
    const loader = await loaderTesting(tested);
    if (gzippedLength(loader) <= LOADER_BUDGET || !tested.length) return loader;
    tested = tested.slice(0, Math.floor(tested.length * 0.75));
  }
}

/** `whole` is the script that the page would get without a loader. */
export async function scriptsOnDemand(project: Project, whole: Script): Promise<PageScripts> {
  const steps = await stepsFor(project, whole);
  const loader = await project.remember(['loader', whole.code, whole.wanted], () => buildLoader(whole, steps));
  return named(
    loader,
    [whole, ...steps.map(({ script }) => script)].map(({ code }) => code)
  );
}
