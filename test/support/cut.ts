import { polyfillScript } from '../../tools/src/script/polyfills';
import { resolveTargets } from '../../tools/src/targets/query';
import { everythingFor, featuresLacking } from '../../tools/src/targets/targets';

/** What `esfill build --targets` writes: all that the targets lack, or those of them that `isWanted`. */
export async function cutBuild(query: string, isWanted: (id: string) => boolean = () => true): Promise<string> {
  const targets = resolveTargets(query);
  const lacking = [...featuresLacking(targets).keys()];
  return (await polyfillScript({ features: everythingFor(targets).filter(isWanted), lacking, targets })).code;
}

/** The same features, with all their fallbacks. */
export async function uncutBuild(query: string): Promise<string> {
  const targets = resolveTargets(query);
  return (await polyfillScript({ features: everythingFor(targets), lacking: [...featuresLacking(targets).keys()] }))
    .code;
}
