// Which browsers get a page's modules, and which get their copies.
import { cellOf } from '../catalog/catalog';
import { builtInGap, type Gap, hasGap, rowOf, syntaxGap } from '../gaps/gaps';
import { asChrome, isBrowser, type Target } from '../targets/targets';

const gapNamed = (name: string): Gap => builtInGap(name) ?? syntaxGap(name);

/** Whether some target cannot run modules that have these gaps. */
export const needCopies = (targets: Target[], gaps: string[]): boolean =>
  targets.some((target) => isBrowser(target) && gaps.some((name) => hasGap(target, gapNamed(name))));

/**
 * The modules themselves are lowered for the first browsers that can run any. So one that is newer than the targets can
 * keep them. A browser that never got modules stands for the first Chrome that did.
 */
export function targetsOfModules(targets: Target[]): Target[] {
  const gap = gapNamed('module-scripts');
  return targets.map((target) => {
    if (!hasGap(target, gap)) return target;
    const engine = [asChrome(target).engine, 'chrome'].find((each) => cellOf(rowOf(gap), each))!;
    const version = cellOf(rowOf(gap), engine)!;
    return { name: `${engine} ${version}`, engine, version };
  });
}
