// Builds for targets that people have, beside core-js's modules for the same features and targets.
import { esfill } from '../../tools/src/catalog/catalog';
import { entryModules, needsModule } from '../../tools/src/core-js/modules';
import { resolveTargets } from '../../tools/src/targets/query';
import { cutBuild } from '../../test/support/cut';
import { gzipped } from './measure';
import { coreJsSize, isInCoreJs } from './peers';

export interface TargetSize {
  own: number;
  coreJs: number;
}

/** Iterator helpers, disposal, the web's features and the like: what `core-js/stable` has beyond the common built-ins. */
const BEYOND_COMMON =
  /^(iterator|async-|disposable|suppressed|dom-exception|url|web|uint8-array)|dispose|float16|f16|sum-precise|is-error|raw-json|parse-source|transfer|detached/;

export type Scope = 'common' | 'stable';

/** The gzipped size of everything in a scope that the targets lack, except `string/normalize` and what core-js lacks. */
export async function sizeForTargets(query: string, scope: Scope): Promise<TargetSize> {
  const targets = resolveTargets(query);
  const features = esfill().features.filter(
    ({ id, standalone }) => !standalone && isInCoreJs(id) && (scope === 'stable' || !BEYOND_COMMON.test(id))
  );
  const code = await cutBuild(query, (id) => features.some((feature) => feature.id === id));
  const modules =
    scope === 'stable' ? entryModules()['core-js/stable'] : new Set(features.flatMap(({ coreJs }) => coreJs));
  const needed = [...modules].filter((module) => targets.some((target) => needsModule(target, module)));
  return {
    own: gzipped(code),
    coreJs: await coreJsSize(needed.map((module) => `require('core-js/modules/${module}');`).join('')),
  };
}
