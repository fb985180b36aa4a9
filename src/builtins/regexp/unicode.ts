import { installAbility, installFlag, regExpPonyfill } from './shared';
import { regexpUnicodeFeature } from '../../emulation/regexp-engine/probes';
import { readUnicodeSet } from '../../emulation/regexp-engine/unicode-sets';
import type { Feature } from '../../install/feature';
import type { RegExpClass } from '../../types/classes';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  standalone: 'emulation/regexp-engine/probes',
  names: [],
  syntax: ['unicode-regex'],
  coreJs: [],
  changes: [
    'RegExp',
    'RegExp.prototype.(constructor|unicode)',
    'String.prototype.(match|replace|search|split)',
    'Object.prototype.toString',
  ],
  trial: 'regExpMakers',
};

export const feature = regexpUnicodeFeature;

export function install(feature: Feature): void {
  installAbility(feature, 'readUnicodeSet', readUnicodeSet);
  installFlag('unicode', 'u');
}

/**
 * `RegExp`, with lookbehind, named groups and the flags `d`, `s`, `u` and `y`.
 * @example new regexpUnicode('^.$', 'u').test('\ud83d\ude00'); // true
 */
export const regexpUnicode: RegExpClass = regExpPonyfill(readUnicodeSet);
