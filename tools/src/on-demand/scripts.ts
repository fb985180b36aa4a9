// The files that give a page its polyfills: one script, or a loader and the scripts that it chooses from.
import type { Project, Script } from '../project/project';
import { withOffsets } from '../scan/usage';
import { type PageScripts, withHashedNames } from '../script/files';
import { chromiumGenerations, generations } from './generations';
import { buildLoader, type TierLists } from './loader-plan';
import { tiersFor } from './tiers';

/** `whole` is the script that the page would get without a loader. */
export async function scriptsOnDemand(project: Project, whole: Script): Promise<PageScripts> {
  const tierLists: TierLists = [
    await tiersFor(project, whole, generations()),
    await tiersFor(project, whole, chromiumGenerations()),
  ];
  const codes = [whole, ...tierLists.flat().map(({ script }) => script)].map(({ code }) => code);
  const inputs = [
    'loader',
    codes,
    whole.wanted,
    whole.gaps,
    whole.scan?.usages.map((usage) => withOffsets(usage, () => [])),
  ];
  return withHashedNames(await project.remember(inputs, () => buildLoader(whole, tierLists)), codes);
}
