import { defineFeature, ponyfill } from '../../install/feature';
import { MAX_SAFE_INTEGER } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Number.isSafeInteger'], coreJs: ['es.number.is-safe-integer'] };

/** https://tc39.es/ecma262/#sec-number.issafeinteger */
function isSafeInteger(value: unknown): boolean {
  return typeof value === 'number' && value % 1 === 0 && Math.abs(value) <= MAX_SAFE_INTEGER;
}

export const feature = defineFeature(() => Number, 'isSafeInteger', isSafeInteger);

/**
 * Tells whether a value is an integer that no other integer rounds to.
 * @example numberIsSafeInteger(2 ** 53); // false
 */
export const numberIsSafeInteger: (value: unknown) => boolean = ponyfill(feature);
