import { installSpecies, speciesFeature } from '../../install/species';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Symbol.species'],
  coreJs: ['es.regexp.constructor'],
  changes: ['RegExp.@species'],
};

/** https://tc39.es/ecma262/#sec-get-regexp-%symbol.species% */
export const feature = speciesFeature(() => RegExp);

export const install = installSpecies;
