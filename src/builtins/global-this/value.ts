import { globalObject } from '../../host/global';
import { defineFeature } from '../../install/feature';
import { installValue } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = { edition: 2020, names: ['globalThis'], coreJs: ['es.global-this'] };

/** https://tc39.es/ecma262/#sec-globalthis */
export const feature = defineFeature(
  () => globalObject,
  'globalThis',
  globalObject,
  (found) => found === globalObject
);

export const install = installValue;

/**
 * The global object.
 * @example globalThisValue.Math === Math; // true
 */
export const globalThisValue = globalObject as unknown as typeof globalThis;

export { globalThisValue as globalThis };
