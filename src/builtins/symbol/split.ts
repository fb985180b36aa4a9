import { symbolFeature } from '../../emulation/symbol/well-known';
import { SPLIT } from '../../host/symbols';
import { ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['symbol/constructor'],
  entryLoads: ['string/split'],
  names: ['Symbol.split'],
  coreJs: ['es.symbol.split'],
};

/** https://tc39.es/ecma262/#sec-symbol.split */
export const feature = symbolFeature('split', SPLIT);

export const install = installConstant;

/**
 * The key of a pattern's method for `split`.
 * @example symbolDescription(symbolSplit); // 'Symbol.split'
 */
export const symbolSplit: WellKnown<'split'> = ponyfill(feature);
