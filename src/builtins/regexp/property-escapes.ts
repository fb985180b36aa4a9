import { installAbility, regExpPonyfill } from './shared';
import { regexpPropertyEscapesFeature } from '../../emulation/regexp-engine/probes';
import { readSetWithProperties } from '../../emulation/regexp-engine/properties';
import type { Feature } from '../../install/feature';
import type { RegExpClass } from '../../types/classes';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2018,
  standalone: 'emulation/regexp-engine/probes',
  names: [],
  syntax: ['unicode-property-regex'],
  coreJs: [],
  changes: [
    'RegExp',
    'RegExp.prototype.constructor',
    'String.prototype.(match|replace|search|split)',
    'Object.prototype.toString',
  ],
  trial: 'regExpMakers',
};

export const feature = regexpPropertyEscapesFeature;

export function install(feature: Feature): void {
  installAbility(feature, 'readUnicodeSet', readSetWithProperties);
}

/**
 * `RegExp`, with `\p{}` and its tables, lookbehind, named groups and the flags `d`, `s`, `u` and `y`.
 * @example new regexpPropertyEscapes('\\p{Script=Greek}+', 'u').exec('2 \u03c0')?.index; // 2
 */
export const regexpPropertyEscapes: RegExpClass = regExpPonyfill(readSetWithProperties);
