// Builds for targets that people have, beside core-js's modules for the same features and targets.
import { esfill, recordOf } from '../../tools/src/catalog';
import { needsModule } from '../../tools/src/core-js';
import { resolveTargets } from '../../tools/src/targets/query';
import { cutBuild } from '../shared/cut';
import { gzipped, sizeOf } from './measure';

export interface TargetSize {
  own: number;
  coreJs: number;
}

/** The gzipped bytes of all the features among `isCounted` that the targets lack, but for `string/normalize`. */
export async function sizeForTargets(query: string, isCounted: (id: string) => boolean): Promise<TargetSize> {
  const targets = resolveTargets(query);
  const code = await cutBuild(query, (id) => isCounted(id) && !recordOf(id).isStandalone);
  const modules = new Set(
    esfill()
      .features.filter(({ id }) => isCounted(id))
      .flatMap(({ coreJs }) => coreJs)
  );
  const needed = [...modules].filter((module) => targets.some((target) => needsModule(target, module)));
  return {
    own: gzipped(code),
    coreJs: await sizeOf(needed.map((module) => `require('core-js/modules/${module}');`).join('')),
  };
}
