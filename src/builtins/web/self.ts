import { globalObject } from '../../host/global';
import { defineFeature, type Feature } from '../../install/feature';
import { installValue } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = {
  isWeb: true,
  marksHost: 'node',
  names: ['self'],
  coreJs: ['web.self'],
  datedBy: {
    module: 'web.timers',
    reason: 'The probe only asks that it is there, as it has been for as long as browsers have had timers.',
  },
  declares: 'var self: typeof globalThis extends { onmessage: any; self: infer Own } ? Own : typeof globalThis;',
};

export const feature = defineFeature(() => globalObject, 'self', globalObject);

export const install = installValue;

/** If Node has `self`, libraries mistake it for a browser or a worker. */
export function installInAuto(feature: Feature): void {
  if (!globalObject.process?.versions?.node) install(feature);
}

/**
 * The global object.
 * @example webSelf === globalThisValue; // true
 */
export const webSelf = globalObject as unknown as typeof globalThis;
