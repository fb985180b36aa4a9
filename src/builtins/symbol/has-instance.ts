import { symbolFeature } from '../../emulation/symbol/well-known';
import { HAS_INSTANCE } from '../../host/symbols';
import { ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['symbol/constructor'],
  names: ['Symbol.hasInstance'],
  coreJs: ['es.symbol.has-instance'],
};

/** https://tc39.es/ecma262/#sec-symbol.hasinstance */
export const feature = symbolFeature('hasInstance', HAS_INSTANCE);

export const install = installConstant;

/**
 * The key of a constructor's method for `instanceof`.
 * @example symbolDescription(symbolHasInstance); // 'Symbol.hasInstance'
 */
export const symbolHasInstance: WellKnown<'hasInstance'> = ponyfill(feature);
