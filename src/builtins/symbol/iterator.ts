import { symbolFeature } from '../../emulation/symbol/well-known';
import { ITERATOR } from '../../host/symbols';
import { ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['symbol/constructor', 'array/iterator', 'string/iterator'],
  names: ['Symbol.iterator'],
  syntax: ['for-of', 'spread', 'array-destructuring', 'regenerator', 'async-generator-functions'],
  coreJs: ['es.symbol.iterator'],
};

/** https://tc39.es/ecma262/#sec-symbol.iterator */
export const feature = symbolFeature('iterator', ITERATOR);

export const install = installConstant;

/**
 * The key of an object's method for iteration.
 * @example symbolDescription(symbolIterator); // 'Symbol.iterator'
 */
export const symbolIterator: WellKnown<'iterator', '@@iterator'> = ponyfill(feature);
