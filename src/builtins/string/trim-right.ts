import { feature as trimEnd } from './trim-end';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installValue } from '../../install/install';
import { removeFaulty } from '../../install/string-methods';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2019,
  needs: ['string/trim-end'],
  names: ['String.prototype.trimRight'],
  coreJs: ['es.string.trim-end'],
};

/**
 * The same function object as `trimEnd`.
 * https://tc39.es/ecma262/#String.prototype.trimright
 */
export const feature = defineFeature(
  () => String.prototype,
  'trimRight',
  trimEnd.value,
  (found) => found === String.prototype.trimEnd
);

export function install(feature: Feature): void {
  if (removeFaulty(feature)) installValue(feature, String.prototype.trimEnd);
}

/**
 * The older name of `trimEnd`.
 * @example stringTrimRight(' a '); // ' a'
 */
export const stringTrimRight: (text: string) => string = methodPonyfill(feature);
