import { defineFeature, ponyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Number.isInteger'], coreJs: ['es.number.is-integer'] };

/** https://tc39.es/ecma262/#sec-number.isinteger */
function isInteger(value: unknown): boolean {
  return typeof value === 'number' && value % 1 === 0;
}

export const feature = defineFeature(() => Number, 'isInteger', isInteger);

/**
 * Tells whether a value is an integer.
 * @example numberIsInteger(1.5); // false
 */
export const numberIsInteger: (value: unknown) => boolean = ponyfill(feature);
