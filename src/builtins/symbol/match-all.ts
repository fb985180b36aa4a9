import { symbolFeature } from '../../emulation/symbol/well-known';
import { MATCH_ALL } from '../../host/symbols';
import { ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2020,
  needs: ['symbol/constructor'],
  entryLoads: ['string/match-all'],
  names: ['Symbol.matchAll'],
  coreJs: ['es.symbol.match-all'],
};

/** https://tc39.es/ecma262/#sec-symbol.matchall */
export const feature = symbolFeature('matchAll', MATCH_ALL);

export const install = installConstant;

/**
 * The key of a pattern's method for `matchAll`.
 * @example symbolDescription(symbolMatchAll); // 'Symbol.matchAll'
 */
export const symbolMatchAll: WellKnown<'matchAll'> = ponyfill(feature);
