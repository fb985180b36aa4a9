import { installSpecies, speciesFeature } from '../../install/species';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['promise/constructor'],
  names: [],
  coreJs: ['es.promise'],
  changes: ['Promise.@species'],
};

/** https://tc39.es/ecma262/#sec-get-promise-%symbol.species% */
export const feature = speciesFeature(() => Promise);

export const install = installSpecies;
