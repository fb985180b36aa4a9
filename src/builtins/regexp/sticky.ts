import { RegExpHasFlag } from '../../emulation/regexp/flags';
import { supportsSticky } from '../../emulation/regexp/support';
import { isNativeFunction } from '../../host/natives';
import { getterFeature, methodPonyfill } from '../../install/feature';
import { installGetter } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  entryLoads: ['regexp/constructor'],
  names: ['RegExp.prototype.sticky'],
  coreJs: ['es.regexp.sticky'],
  trial: 'patterns',
};

/** https://tc39.es/ecma262/#sec-get-regexp.prototype.sticky */
function sticky(this: unknown): boolean | undefined {
  return RegExpHasFlag(this, 'y', 'sticky');
}

export const feature = getterFeature(
  () => RegExp.prototype,
  'sticky',
  sticky,
  (found) => supportsSticky || !isNativeFunction(found)
);

export const install = installGetter;

/**
 * Tells whether a regular expression has the `y` flag.
 * @example regexpSticky(new RegExp('a', 'y')); // true
 */
export const regexpSticky: (regexp: RegExp) => boolean = methodPonyfill(feature);
