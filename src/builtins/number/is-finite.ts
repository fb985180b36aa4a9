import { defineFeature, ponyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, revision: 2, names: ['Number.isFinite'], coreJs: ['es.number.is-finite'] };

/** https://tc39.es/ecma262/#sec-number.isfinite */
function isFinite(value: unknown): boolean {
  return typeof value === 'number' && value - value === 0;
}

// Qt 5.9 converts a string.
export const feature = defineFeature(
  () => Number,
  'isFinite',
  isFinite,
  (native) => native(1) && !native('1')
);

/**
 * Tells whether a value is a finite number, without converting it.
 * @example numberIsFinite('1'); // false
 */
export const numberIsFinite: (value: unknown) => boolean = ponyfill(feature);
