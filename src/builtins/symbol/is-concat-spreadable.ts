import { symbolFeature } from '../../emulation/symbol/well-known';
import { IS_CONCAT_SPREADABLE } from '../../host/symbols';
import { ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['symbol/constructor'],
  entryLoads: ['array/concat'],
  names: ['Symbol.isConcatSpreadable'],
  coreJs: ['es.symbol.is-concat-spreadable'],
};

/** https://tc39.es/ecma262/#sec-symbol.isconcatspreadable */
export const feature = symbolFeature('isConcatSpreadable', IS_CONCAT_SPREADABLE);

export const install = installConstant;

/**
 * The key of the flag that has `concat` spread an object.
 * @example symbolDescription(symbolIsConcatSpreadable); // 'Symbol.isConcatSpreadable'
 */
export const symbolIsConcatSpreadable: WellKnown<'isConcatSpreadable'> = ponyfill(feature);
