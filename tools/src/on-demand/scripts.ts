// Makes a page's loader, and the scripts that it chooses from.
import { type Script, wantedIn } from '../pipeline/select';
import type { Project } from '../project/project';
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
  const { request, selection } = whole;
  const usages = Array.isArray(request.usages) && request.usages.map((usage) => withOffsets(usage, () => []));
  const inputs = ['loader', codes, wantedIn(selection), selection.gaps, usages];
  return withHashedNames(await project.results.remember('script', inputs, () => buildLoader(whole, tierLists)), codes);
}
