import { SPECIES } from '../host/symbols';
import { returnThis } from './define';
import { getterFeature, type GetterFeature } from './feature';
import { installGetter } from './install';

export function speciesFeature(findConstructor: () => object): GetterFeature {
  return getterFeature(findConstructor, SPECIES, returnThis);
}

export function installSpecies(feature: GetterFeature): void {
  installGetter(feature, '[Symbol.species]');
}
