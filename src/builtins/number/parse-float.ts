import { defineFeature, ponyfill } from '../../install/feature';
import { installValue } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015 };

/**
 * The very function that is global.
 * https://tc39.es/ecma262/#sec-number.parsefloat
 */
export const feature = defineFeature(
  () => Number,
  'parseFloat',
  parseFloat,
  (found) => found === parseFloat
);

export const install = installValue;

/**
 * Reads the number at the start of a string.
 * @example numberParseFloat('1.5px'); // 1.5
 */
export const numberParseFloat: (text: string) => number = ponyfill(feature);
