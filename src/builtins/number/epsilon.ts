import { defineFeature, ponyfill } from '../../install/feature';
import { installConstant } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Number.EPSILON'], coreJs: ['es.number.epsilon'] };

/** https://tc39.es/ecma262/#sec-number.epsilon */
export const feature = defineFeature(() => Number, 'EPSILON', 2.220446049250313e-16);

export const install = installConstant;

/**
 * The gap between 1 and the next number.
 * @example numberEpsilon; // 2 ** -52
 */
export const numberEpsilon: number = ponyfill(feature);
