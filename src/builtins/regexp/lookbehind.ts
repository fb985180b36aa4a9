import { installAbility, regExpPonyfill } from './shared';
import { regexpLookbehindFeature } from '../../emulation/regexp-engine/probes';
import { readUnicodeSet } from '../../emulation/regexp-engine/unicode-sets';
import type { Feature } from '../../install/feature';
import type { RegExpClass } from '../../types/classes';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2018,
  standalone: 'emulation/regexp-engine/probes',
  names: [],
  syntax: ['lookbehind-regex'],
  parts: {
    names: {
      syntax: ['named-capturing-groups-regex'],
      omittedBy: 'OMIT_EMULATED_NAMES',
      keptWith: ['regexp/unicode', 'regexp/property-escapes', 'regexp/indices'],
    },
    flags: {
      syntax: ['unicode-regex', 'indices-regex'],
      omittedBy: 'OMIT_EMULATED_FLAGS',
      keptWith: ['regexp/unicode', 'regexp/property-escapes', 'regexp/indices'],
    },
    plain: { syntax: ['lookbehind-regex'] },
  },
  coreJs: [],
  changes: [
    'RegExp',
    'RegExp.prototype.constructor',
    'String.prototype.(match|replace|search|split)',
    'Object.prototype.toString',
  ],
  trial: 'regExpMakers',
};

export const feature = regexpLookbehindFeature;

export function install(feature: Feature): void {
  installAbility(feature, 'lookbehind', true);
}

/**
 * `RegExp`, with lookbehind, named groups and the flags `d`, `s`, `u` and `y`.
 * @example new regexpLookbehind('(?<=\\$)\\d+').exec('2 for $15')?.[0]; // '15'
 */
export const regexpLookbehind: RegExpClass = regExpPonyfill(readUnicodeSet);
