import { installSpecies, speciesFeature } from '../../install/species';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['set/constructor'],
  names: ['Symbol.species'],
  coreJs: ['es.set'],
  changes: ['Set.@species'],
  datedBy: {
    module: 'es.array.species',
    reason: 'It needs the species of ES2015, which came to arrays with this module.',
  },
};

export const feature = speciesFeature(() => Set);

export const install = installSpecies;
