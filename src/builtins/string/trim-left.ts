import { feature as trimStart } from './trim-start';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installValue } from '../../install/install';
import { removeFaulty } from '../../install/string-methods';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2019,
  needs: ['string/trim-start'],
  names: ['String.prototype.trimLeft'],
  coreJs: ['es.string.trim-start'],
};

/**
 * The same function object as `trimStart`.
 * https://tc39.es/ecma262/#String.prototype.trimleft
 */
export const feature = defineFeature(
  () => String.prototype,
  'trimLeft',
  trimStart.value,
  (found) => found === String.prototype.trimStart
);

export function install(feature: Feature): void {
  if (removeFaulty(feature)) installValue(feature, String.prototype.trimStart);
}

/**
 * The older name of `trimStart`.
 * @example stringTrimLeft(' a '); // 'a '
 */
export const stringTrimLeft: (text: string) => string = methodPonyfill(feature);
