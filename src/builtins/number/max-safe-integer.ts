import { defineFeature, ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import { MAX_SAFE_INTEGER } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Number.MAX_SAFE_INTEGER'],
  coreJs: ['es.number.max-safe-integer'],
};

/** https://tc39.es/ecma262/#sec-number.max_safe_integer */
export const feature = defineFeature(() => Number, 'MAX_SAFE_INTEGER', MAX_SAFE_INTEGER);

export const install = installConstant;

/**
 * The greatest integer that no other integer rounds to.
 * @example numberMaxSafeInteger; // 2 ** 53 - 1
 */
export const numberMaxSafeInteger: number = ponyfill(feature);
