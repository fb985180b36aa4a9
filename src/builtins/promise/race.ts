import { Promise as PromisePonyfill } from './constructor';
import { installCombinator } from '../../emulation/promise/combinators';
import { race } from '../../emulation/promise/methods';
import { isSoundCombinator } from '../../emulation/promise/probes';
import { defineFeature, staticPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';
import type { First } from '../../types/promises';

export const about: About = {
  edition: 2015,
  needs: ['promise/resolve'],
  names: ['Promise.race'],
  reach: { signs: ['extends Promise', 'Promise.resolve ='], onlyWith: 'promise/species' },
  coreJs: ['es.promise'],
  trial: 'promises',
  datedBy: {
    module: 'es.promise.all-settled',
    reason: "The probe is stricter than core-js's, so the next combinator to arrive stands in.",
  },
};

export const feature = defineFeature(() => Promise, 'race', race, isSoundCombinator);

export const install = installCombinator;

/**
 * Settles as the first of some promises does.
 * @example promiseRace([1, 2]); // resolves to 1
 */
export const promiseRace: First = staticPonyfill(feature, PromisePonyfill);
