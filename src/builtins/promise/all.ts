import { all } from '../../emulation/promise/methods';
import { readsResolveOnce, unlessForeign } from '../../emulation/promise/probes';
import { defineFeature, staticPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';
import type { All } from '../../types/promises';
import { Promise as PromisePonyfill } from './constructor';

export const about: About = { edition: 2015, needs: ['promise/resolve'] };

export const feature = defineFeature(() => Promise, 'all', all, unlessForeign(readsResolveOnce));

/**
 * Waits for all promises, or the first rejection.
 * @example promiseAll([1, promiseResolve(2)]); // resolves to [1, 2]
 */
export const promiseAll: All = staticPonyfill(feature, PromisePonyfill);
