import { tryCallback } from '../../emulation/promise/try';
import { defineFeature } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2027,
  needs: ['promise/try'],
  names: ['Promise.try'],
  coreJs: ['es.promise.try'],
};

// Until 2026, the standard had `Promise.try` wrap the callback's promise in a new one.
export const feature = defineFeature(
  () => Promise,
  'try',
  tryCallback,
  (found) => {
    const promise = new Promise(Boolean);
    return found.call(Promise, () => promise) === promise;
  }
);
