import { returnThis } from '../../install/define';
import { getterFeature } from '../../install/feature';
import { installGetter } from '../../install/install';
import { SPECIES } from '../../spec/symbols';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015 };

/** https://tc39.es/ecma262/#sec-get-array-%symbol.species% */
export const feature = getterFeature(() => Array, SPECIES, returnThis);

export function install(): void {
  installGetter(feature, '[Symbol.species]');
}
