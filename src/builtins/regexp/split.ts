import { splitRegExp } from '../../emulation/regexp/protocols';
import { supportsDotAll } from '../../emulation/regexp/support';
import { isNativeFunction } from '../../host/natives';
import { SPLIT } from '../../host/symbols';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installMethod } from '../../install/install';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  revision: 2,
  needs: [{ id: 'regexp/flags', only: 'when imported' }, 'regexp/species'],
  names: [],
  coreJs: ['es.string.split'],
  changes: ['RegExp.prototype.@split'],
  trial: 'patterns',
};

/**
 * V8 5 gives wrong results once `exec` is replaced. Checking that requires a match, so newer engines skip the check.
 */
function splitsThroughExec(found: Callable): boolean {
  const pattern = new RegExp('', 'y');
  pattern.exec = pattern.exec.bind(pattern);
  return found.call(pattern, 'ab').length === 2;
}

export const feature = defineFeature(
  () => RegExp.prototype,
  SPLIT,
  splitRegExp,
  // Qt treats a limit of `undefined` as 0.
  (found) =>
    !isNativeFunction(found) || supportsDotAll || (found.call(/,/, 'a', undefined).length && splitsThroughExec(found))
);

export function install(feature: Feature): void {
  installMethod(feature, '[Symbol.split]');
}

/**
 * Splits a string where a pattern matches.
 * @example regexpSplit(/\d/, 'a1b'); // ['a', 'b']
 */
export const regexpSplit: (regexp: RegExp, text: string, limit?: number) => string[] = methodPonyfill(feature);
