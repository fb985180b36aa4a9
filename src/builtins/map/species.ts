import { installSpecies, speciesFeature } from '../../install/species';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['map/constructor'],
  names: ['Symbol.species'],
  coreJs: ['es.map'],
  changes: ['Map.@species'],
  datedBy: {
    module: 'es.array.species',
    reason: 'It needs the species of ES2015, which came to arrays with this module.',
  },
};

export const feature = speciesFeature(() => Map);

export const install = installSpecies;
