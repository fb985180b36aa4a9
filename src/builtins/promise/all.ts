import { Promise as PromisePonyfill } from './constructor';
import { installCombinator } from '../../emulation/promise/combinators';
import { all } from '../../emulation/promise/methods';
import { isSoundCombinator } from '../../emulation/promise/probes';
import { defineFeature, staticPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';
import type { All } from '../../types/promises';

export const about: About = {
  edition: 2015,
  needs: ['promise/resolve'],
  names: ['Promise.all'],
  syntax: ['dynamic-import'],
  reach: { signs: ['extends Promise', 'Promise.resolve ='], onlyWith: 'promise/species' },
  coreJs: ['es.promise'],
  trial: 'promises',
  datedBy: {
    module: 'es.promise.all-settled',
    reason: "The probe is stricter than core-js's, so the next combinator to arrive stands in.",
  },
};

export const feature = defineFeature(() => Promise, 'all', all, isSoundCombinator);

export const install = installCombinator;

/**
 * Waits for all promises, or the first rejection.
 * @example promiseAll([1, promiseResolve(2)]); // resolves to [1, 2]
 */
export const promiseAll: All = staticPonyfill(feature, PromisePonyfill);
