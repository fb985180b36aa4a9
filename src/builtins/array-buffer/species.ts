import { installSpecies, speciesFeature } from '../../install/species';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['array-buffer/constructor'],
  names: [],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.array-buffer.slice'],
  changes: ['ArrayBuffer.@species'],
  datedBy: {
    module: 'es.array.species',
    reason: 'It needs the species of ES2015, which came to arrays with this module.',
  },
};

/** https://tc39.es/ecma262/#sec-get-arraybuffer-%symbol.species% */
export const feature = speciesFeature(() => ArrayBuffer);

export const install = installSpecies;
