import { installSpecies, speciesFeature } from '../../install/species';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['map/constructor'],
  names: ['Symbol.species'],
  coreJs: ['es.map'],
  changes: ['Map.@species'],
  soundWith: 'es.array.species',
};

export const feature = speciesFeature(() => Map);

export const install = installSpecies;
