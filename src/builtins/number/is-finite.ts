import { defineFeature, ponyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Number.isFinite'], coreJs: ['es.number.is-finite'] };

/** https://tc39.es/ecma262/#sec-number.isfinite */
function isFinite(value: unknown): boolean {
  return typeof value === 'number' && value - value === 0;
}

export const feature = defineFeature(() => Number, 'isFinite', isFinite);

/**
 * Tells whether a value is a finite number, without converting it.
 * @example numberIsFinite('1'); // false
 */
export const numberIsFinite: (value: unknown) => boolean = ponyfill(feature);
