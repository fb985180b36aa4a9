import { createObject } from '../../host/natives';
import { UNSCOPABLES } from '../../host/symbols';
import { defineReadOnly } from '../../install/define';
import { defineFeature, type Feature, findWorking } from '../../install/feature';
import { installWith } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['symbol/unscopables'],
  names: ['Symbol.unscopables'],
  syntax: ['with'],
  coreJs: ['es.array.unscopables.flat', 'es.array.unscopables.flat-map'],
  changes: ['Array.prototype.@unscopables'],
};

const NAMES = 'copyWithin entries fill find findIndex flat flatMap includes keys values';

/** https://tc39.es/ecma262/#sec-array.prototype-%symbol.unscopables% */
export const feature = defineFeature(
  () => Array.prototype,
  UNSCOPABLES,
  {},
  (found) => found.flat && found.values
);

export function install(feature: Feature): void {
  if (findWorking(feature)) return;
  const unscopables = feature.findOwner()[UNSCOPABLES] || createObject(null);
  for (const name of NAMES.split(' ')) unscopables[name] = true;
  installWith(feature, unscopables, defineReadOnly);
  feature.installed = unscopables;
}
