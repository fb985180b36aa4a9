import { splitRegExp } from '../../emulation/regexp/protocols';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { installMethod } from '../../install/install';
import { SPLIT } from '../../spec/symbols';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, needs: ['symbol/split', 'regexp/flags', 'regexp/species'] };

export const feature = defineFeature(() => RegExp.prototype, SPLIT, splitRegExp);

export function install(): void {
  installMethod(feature, '[Symbol.split]');
}

/**
 * Splits a string where a pattern matches.
 * @example regexpSplit(/\d/, 'a1b'); // ['a', 'b']
 */
export const regexpSplit: (regexp: RegExp, text: string, limit?: number) => string[] = methodPonyfill(feature);
