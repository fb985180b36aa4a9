import { symbolFeature } from '../../emulation/symbol/well-known';
import { DISPOSE } from '../../host/symbols';
import { ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2027,
  needs: ['symbol/constructor'],
  names: ['Symbol.dispose'],
  syntax: ['explicit-resource-management'],
  coreJs: ['es.symbol.dispose'],
};

export const feature = symbolFeature('dispose', DISPOSE);

export const install = installConstant;

/**
 * The key of the method that `using` calls.
 * @example typeof symbolDispose; // 'symbol'
 */
export const symbolDispose: WellKnown<'dispose'> = ponyfill(feature);
