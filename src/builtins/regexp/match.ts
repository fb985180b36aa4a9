import { matchRegExp } from '../../emulation/regexp/protocols';
import { throws } from '../../host/attempt';
import { isNativeFunction } from '../../host/natives';
import { MATCH } from '../../host/symbols';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installMethod } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: [{ id: 'regexp/flags', only: 'when imported' }],
  names: [],
  coreJs: ['es.string.match'],
  changes: ['RegExp.prototype.@match'],
  trial: 'patterns',
};

// Rhino's method is just `exec` under another name, and V8 5 ignores a read-only `lastIndex`.
export const feature = defineFeature(
  () => RegExp.prototype,
  MATCH,
  matchRegExp,
  (found) =>
    found.call({ flags: '', exec: Object }, '') &&
    (!isNativeFunction(found) ||
      throws(() => found.call(Object.freeze({ global: true, flags: 'g', exec: () => null }), '')))
);

export function install(feature: Feature): void {
  installMethod(feature, '[Symbol.match]', true);
}

/**
 * Matches a pattern against a string.
 * @example regexpMatch(/\d/g, 'a1'); // ['1']
 */
export const regexpMatch: (regexp: RegExp, text: string) => RegExpMatchArray | null = methodPonyfill(feature);
