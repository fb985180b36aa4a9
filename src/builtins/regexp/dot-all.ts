import { RegExpHasFlag } from '../../emulation/regexp/flags';
import { supportsDotAll } from '../../emulation/regexp/support';
import { isNativeFunction } from '../../host/natives';
import { getterFeature, methodPonyfill } from '../../install/feature';
import { installGetter } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2018,
  entryLoads: ['regexp/constructor'],
  names: ['RegExp.prototype.dotAll'],
  coreJs: ['es.regexp.dot-all'],
  trial: 'patterns',
};

/** https://tc39.es/ecma262/#sec-get-regexp.prototype.dotAll */
function dotAll(this: unknown): boolean | undefined {
  return RegExpHasFlag(this, 's', 'dotAll');
}

export const feature = getterFeature(
  () => RegExp.prototype,
  'dotAll',
  dotAll,
  (found) => supportsDotAll || !isNativeFunction(found)
);

export const install = installGetter;

/**
 * Tells whether a regular expression has the `s` flag.
 * @example regexpDotAll(new RegExp('a', 's')); // true
 */
export const regexpDotAll: (regexp: RegExp) => boolean = methodPonyfill(feature);
