import { defineFeature, ponyfill } from '../../install/feature';
import { installValue } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015 };

/**
 * The very function that is global.
 * https://tc39.es/ecma262/#sec-number.parseint
 */
export const feature = defineFeature(
  () => Number,
  'parseInt',
  parseInt,
  (found) => found === parseInt
);

export const install = installValue;

/**
 * Reads the integer at the start of a string.
 * @example numberParseInt('ff', 16); // 255
 */
export const numberParseInt: (text: string, radix?: number) => number = ponyfill(feature);
