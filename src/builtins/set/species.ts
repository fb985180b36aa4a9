import { installSpecies, speciesFeature } from '../../install/species';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['set/constructor'],
  names: ['Symbol.species'],
  coreJs: ['es.set'],
  changes: ['Set.@species'],
  soundWith: 'es.array.species',
};

export const feature = speciesFeature(() => Set);

export const install = installSpecies;
