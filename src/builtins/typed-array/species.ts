import { shareStatic, typedArrayParent } from '../../emulation/binary/intrinsic';
import { SPECIES } from '../../host/symbols';
import type { GetterFeature } from '../../install/feature';
import { installSpecies, speciesFeature } from '../../install/species';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: [],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.slice'],
  changes: ['TypedArray.@species'],
  datedBy: {
    module: 'es.array.species',
    reason: 'It needs the species of ES2015, which came to arrays with this module.',
  },
};

/** https://tc39.es/ecma262/#sec-get-%typedarray%-%symbol.species% */
export const feature = speciesFeature(typedArrayParent);

export function install(feature: GetterFeature): void {
  installSpecies(feature);
  shareStatic(SPECIES);
}
