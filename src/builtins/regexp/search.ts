import { searchRegExp } from '../../emulation/regexp/protocols';
import { throws } from '../../host/attempt';
import { isNativeFunction } from '../../host/natives';
import { SEARCH } from '../../host/symbols';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installMethod } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['regexp/flags'],
  names: [],
  coreJs: ['es.string.search'],
  changes: ['RegExp.prototype.@search'],
  trial: 'patterns',
  datedBy: {
    module: 'es.regexp.dot-all',
    reason: "core-js's own module asks for more than the probe does, and this one dates the patterns of ES2018.",
  },
};

// Rhino's method does not call `exec`, and V8 5 ignores a read-only `lastIndex`.
export const feature = defineFeature(
  () => RegExp.prototype,
  SEARCH,
  searchRegExp,
  (found) =>
    found.call({ exec: () => null }, '') < 0 &&
    (!isNativeFunction(found) || throws(() => found.call(Object.freeze({ lastIndex: 1, exec: () => null }), '')))
);

export function install(feature: Feature): void {
  installMethod(feature, '[Symbol.search]', true);
}

/**
 * Finds where a pattern first matches in a string.
 * @example regexpSearch(/b/, 'ab'); // 1
 */
export const regexpSearch: (regexp: RegExp, text: string) => number = methodPonyfill(feature);
