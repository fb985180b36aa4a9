import { symbolFeature } from '../../emulation/symbol/well-known';
import { REPLACE } from '../../host/symbols';
import { ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['symbol/constructor'],
  entryLoads: ['string/replace'],
  names: ['Symbol.replace'],
  coreJs: ['es.symbol.replace'],
};

/** https://tc39.es/ecma262/#sec-symbol.replace */
export const feature = symbolFeature('replace', REPLACE);

export const install = installConstant;

/**
 * The key of a pattern's method for `replace`.
 * @example symbolDescription(symbolReplace); // 'Symbol.replace'
 */
export const symbolReplace: WellKnown<'replace'> = ponyfill(feature);
