import { wrapToReadIterables } from '../../emulation/collections/repair';
import { globalObject } from '../../host/global';
import { defineFeature, type Feature, findWorking } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['set/constructor'],
  names: ['Set'],
  coreJs: ['es.set'],
  changes: ['Set', 'Set.prototype.constructor'],
  datedBy: {
    module: 'es.array.find',
    reason: 'core-js has no module for this fault of V8 3, and this one dates the first engines after it.',
  },
  trial: 'collections',
};

// V8 3.28 does not accept a primitive as an iterable.
export const feature = defineFeature(
  () => globalObject,
  'Set',
  Function.prototype,
  (Found) => new Found('a').has('a')
);

export function install(feature: Feature): void {
  if (!findWorking(feature)) wrapToReadIterables(Set, 'Set');
}
