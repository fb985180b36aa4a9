import { readFlags } from '../../emulation/regexp/flags';
import { getterFeature, methodPonyfill } from '../../install/feature';
import { installGetter } from '../../install/install';
import { requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['regexp/sticky', 'regexp/dot-all'],
  names: ['RegExp.prototype.flags'],
  coreJs: ['es.regexp.flags'],
  trial: 'patterns',
};

function flags(this: unknown): string {
  return readFlags(requireObject(this, 'RegExp.prototype.flags', 'the receiver'));
}

// V8 before 6.2 and Duktape leave out some flags.
export const feature = getterFeature(
  () => RegExp.prototype,
  'flags',
  flags,
  (native) => native.call({ dotAll: true, sticky: true }) === 'sy'
);

export const install = installGetter;

/**
 * Lists the flags of a regular expression.
 * @example regexpFlags(/a/gi); // 'gi'
 */
export const regexpFlags: (regexp: RegExp) => string = methodPonyfill(feature);
