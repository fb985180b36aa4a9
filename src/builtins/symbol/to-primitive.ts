import { createSymbolToPrimitive } from '../../emulation/symbol/constructor';
import { symbolFeature } from '../../emulation/symbol/well-known';
import { TO_PRIMITIVE } from '../../host/symbols';
import { defineReadOnly } from '../../install/define';
import { type Feature, ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';
import type { WellKnown } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['symbol/constructor'],
  names: ['Symbol.toPrimitive'],
  coreJs: ['es.symbol.to-primitive'],
  changes: ['Symbol.toPrimitive', 'Symbol.prototype.@toPrimitive'],
};

/** https://tc39.es/ecma262/#sec-symbol.toprimitive */
export const feature = symbolFeature('toPrimitive', TO_PRIMITIVE);

export function install(feature: Feature): void {
  installConstant(feature);
  if (!(TO_PRIMITIVE in Symbol.prototype)) defineReadOnly(Symbol.prototype, TO_PRIMITIVE, createSymbolToPrimitive());
}

/**
 * The key of an object's method for conversion to a primitive.
 * @example symbolDescription(symbolToPrimitive); // 'Symbol.toPrimitive'
 */
export const symbolToPrimitive: WellKnown<'toPrimitive'> = ponyfill(feature);
