import { symbolFeature } from '../../emulation/symbol/well-known';
import { ASYNC_ITERATOR } from '../../host/symbols';
import { ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2018,
  needs: ['symbol/constructor'],
  names: ['Symbol.asyncIterator'],
  syntax: ['async-generator-functions'],
  coreJs: ['es.symbol.async-iterator'],
};

/** https://tc39.es/ecma262/#sec-symbol.asynciterator */
export const feature = symbolFeature('asyncIterator', ASYNC_ITERATOR);

export const install = installConstant;

/**
 * The key of an object's method for asynchronous iteration.
 * @example symbolDescription(symbolAsyncIterator); // 'Symbol.asyncIterator'
 */
export const symbolAsyncIterator: WellKnown<'asyncIterator', '@@asyncIterator'> = ponyfill(feature);
