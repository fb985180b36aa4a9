import { installSpecies, speciesFeature } from '../../install/species';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: [], coreJs: ['es.array.species'], changes: ['Array.@species'] };

/** https://tc39.es/ecma262/#sec-get-array-%symbol.species% */
export const feature = speciesFeature(() => Array);

export const install = installSpecies;
