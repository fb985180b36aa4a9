import { symbolFeature } from '../../emulation/symbol/well-known';
import { SPECIES } from '../../host/symbols';
import { ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['symbol/constructor'],
  entryLoads: ['array/concat', 'array/filter', 'array/map', 'array/slice', 'array/splice'],
  names: ['Symbol.species'],
  coreJs: ['es.symbol.species'],
};

/** https://tc39.es/ecma262/#sec-symbol.species */
export const feature = symbolFeature('species', SPECIES);

export const install = installConstant;

/**
 * The key of the constructor for derived objects.
 * @example symbolDescription(symbolSpecies); // 'Symbol.species'
 */
export const symbolSpecies: WellKnown<'species'> = ponyfill(feature);
