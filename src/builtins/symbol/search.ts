import { symbolFeature } from '../../emulation/symbol/well-known';
import { SEARCH } from '../../host/symbols';
import { ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['symbol/constructor'],
  entryLoads: ['string/search'],
  names: ['Symbol.search'],
  coreJs: ['es.symbol.search'],
};

/** https://tc39.es/ecma262/#sec-symbol.search */
export const feature = symbolFeature('search', SEARCH);

export const install = installConstant;

/**
 * The key of a pattern's method for `search`.
 * @example symbolDescription(symbolSearch); // 'Symbol.search'
 */
export const symbolSearch: WellKnown<'search'> = ponyfill(feature);
