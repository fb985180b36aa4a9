import { defineFeature, ponyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Number.isNaN'], coreJs: ['es.number.is-nan'] };

/** https://tc39.es/ecma262/#sec-number.isnan */
function isNaN(value: unknown): boolean {
  return value !== value;
}

export const feature = defineFeature(() => Number, 'isNaN', isNaN);

/**
 * Tells whether a value is `NaN`, without converting it.
 * @example numberIsNaN('a'); // false
 */
export const numberIsNaN: (value: unknown) => boolean = ponyfill(feature);
