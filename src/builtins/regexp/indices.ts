import { installAbility, installFlag, regExpPonyfill } from './shared';
import { regexpIndicesFeature } from '../../emulation/regexp-engine/probes';
import { readUnicodeSet } from '../../emulation/regexp-engine/unicode-sets';
import type { Feature } from '../../install/feature';
import type { RegExpClass } from '../../types/classes';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2022,
  standalone: 'emulation/regexp-engine/probes',
  names: [],
  syntax: ['indices-regex'],
  coreJs: [],
  changes: [
    'RegExp',
    'RegExp.prototype.(constructor|hasIndices)',
    'String.prototype.(match|replace|search|split)',
    'Object.prototype.toString',
  ],
  trial: 'regExpMakers',
};

export const feature = regexpIndicesFeature;

export function install(feature: Feature): void {
  installAbility(feature, 'indices', true);
  installFlag('hasIndices', 'd');
}

/**
 * `RegExp`, with lookbehind, named groups and the flags `d`, `s`, `u` and `y`.
 * @example new regexpIndices('b(c)', 'd').exec('abc')?.indices?.[1]; // [2, 3]
 */
export const regexpIndices: RegExpClass = regExpPonyfill(readUnicodeSet);
