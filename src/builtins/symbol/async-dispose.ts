import { symbolFeature } from '../../emulation/symbol/well-known';
import { ASYNC_DISPOSE } from '../../host/symbols';
import { ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2027,
  needs: ['symbol/constructor'],
  names: ['Symbol.asyncDispose'],
  syntax: ['explicit-resource-management'],
  coreJs: ['es.symbol.async-dispose'],
};

export const feature = symbolFeature('asyncDispose', ASYNC_DISPOSE);

export const install = installConstant;

/**
 * The key of the method that `await using` calls.
 * @example typeof symbolAsyncDispose; // 'symbol'
 */
export const symbolAsyncDispose: WellKnown<'asyncDispose'> = ponyfill(feature);
