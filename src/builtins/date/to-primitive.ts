import { typeError } from '../../host/errors';
import { TO_PRIMITIVE } from '../../host/symbols';
import { asBuiltIn, defineReadOnly } from '../../install/define';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installWith } from '../../install/install';
import { OrdinaryToPrimitive } from '../../operations/conversion';
import { requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['symbol/to-primitive'],
  names: ['Symbol.toPrimitive'],
  coreJs: ['es.date.to-primitive'],
  changes: ['Date.prototype.@toPrimitive'],
};

const METHOD = 'Date.prototype[Symbol.toPrimitive]';

/** https://tc39.es/ecma262/#sec-date.prototype-%symbol.toprimitive% */
function toPrimitive(this: unknown, hint: unknown): unknown {
  const date = requireObject(this, METHOD, 'the receiver');
  if (hint !== 'string' && hint !== 'number' && hint !== 'default') throw typeError(METHOD, 'the hint is invalid');
  return OrdinaryToPrimitive(date, hint === 'number' ? hint : 'string');
}

export const feature = defineFeature(() => Date.prototype, TO_PRIMITIVE, toPrimitive);

export function install(feature: Feature): void {
  installWith(feature, asBuiltIn(toPrimitive, '[Symbol.toPrimitive]'), defineReadOnly);
}

/**
 * Converts a date to a number or a string.
 * @example dateToPrimitive(new Date(7), 'number'); // 7
 */
export const dateToPrimitive: {
  (date: Date, hint: 'number'): number;
  (date: Date, hint: 'string' | 'default'): string;
} = methodPonyfill(feature);
