import { symbolFeature } from '../../emulation/symbol/well-known';
import { UNSCOPABLES } from '../../host/symbols';
import { ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['symbol/constructor'],
  names: ['Symbol.unscopables'],
  coreJs: ['es.symbol.unscopables'],
};

/** https://tc39.es/ecma262/#sec-symbol.unscopables */
export const feature = symbolFeature('unscopables', UNSCOPABLES);

export const install = installConstant;

/**
 * The key of the names that `with` leaves out.
 * @example symbolDescription(symbolUnscopables); // 'Symbol.unscopables'
 */
export const symbolUnscopables: WellKnown<'unscopables'> = ponyfill(feature);
