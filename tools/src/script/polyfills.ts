import { allIds, esfill, expandNames, inOrder, recordOf, withNeeds } from '../catalog';
import { isV8, type Target } from '../targets/targets';
import type { PlainScript } from './plain-script';

export interface Selection {
  /** Ids of the features wanted. */
  features: string[];
  /** Ids of the features that some target lacks. A feature's dependencies are added only if they are among these. */
  lacking: string[];
  include?: string[];
  exclude?: string[];
  /** The script is cut for these targets, which `lacking` must describe. Without them, it runs anywhere. */
  targets?: Target[];
  /** For development: made in a fraction of the time, and larger. */
  isQuick?: boolean;
}

export function chooseFeatures({ features, lacking, include, exclude }: Selection): string[] {
  const excluded = expandNames(exclude);
  const keep = (ids: string[]): string[] => ids.filter((id) => !excluded.includes(id));
  const wanted = withNeeds(keep(features)).filter((id) => lacking.includes(id));
  const named = [...expandNames(include), ...keep(include ?? []).flatMap((name) => recordOf(name)?.entryLoads ?? [])];
  return inOrder(keep([...wanted, ...withNeeds(keep(named))]));
}

/** One script that installs the features chosen. */
export async function polyfillScript(selection: Selection): Promise<PlainScript & { features: string[] }> {
  const features = chooseFeatures(selection);
  const { targets = [], lacking, isQuick } = selection;
  // A feature that is included by name counts as lacking, whatever the support data says.
  const floor = { lacking: [...lacking, ...features], isV8: targets.every(isV8) };
  // This is loaded lazily, because loading the minifier takes longer than a whole build with a cached script.
  const { bundlePlainScript } = await import('./plain-script');
  const script = await bundlePlainScript(esfill().root, features, {
    isQuick,
    omitted: allIds().filter((id) => !features.includes(id)),
    floor: targets.length ? floor : undefined,
  });
  return { ...script, features };
}
