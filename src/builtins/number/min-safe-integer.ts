import { defineFeature, ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import { MAX_SAFE_INTEGER } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Number.MIN_SAFE_INTEGER'],
  coreJs: ['es.number.min-safe-integer'],
};

/** https://tc39.es/ecma262/#sec-number.min_safe_integer */
export const feature = defineFeature(() => Number, 'MIN_SAFE_INTEGER', -MAX_SAFE_INTEGER);

export const install = installConstant;

/**
 * The least integer that no other integer rounds to.
 * @example numberMinSafeInteger; // 1 - 2 ** 53
 */
export const numberMinSafeInteger: number = ponyfill(feature);
