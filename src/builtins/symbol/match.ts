import { symbolFeature } from '../../emulation/symbol/well-known';
import { MATCH } from '../../host/symbols';
import { ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['symbol/constructor'],
  entryLoads: ['string/match'],
  names: ['Symbol.match'],
  coreJs: ['es.symbol.match'],
};

/** https://tc39.es/ecma262/#sec-symbol.match */
export const feature = symbolFeature('match', MATCH);

export const install = installConstant;

/**
 * The key of a pattern's method for `match`.
 * @example symbolDescription(symbolMatch); // 'Symbol.match'
 */
export const symbolMatch: WellKnown<'match'> = ponyfill(feature);
