import { matchAllRegExp } from '../../emulation/regexp/match-all';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installMethod } from '../../install/install';
import { MATCH_ALL } from '../../spec/symbols';
import type { About } from '../../types/internal';
import type { IteratorOf } from '../../types/iteration';

export const about: About = { edition: 2020, needs: ['regexp/flags', 'regexp/species'] };

export const feature = defineFeature(() => RegExp.prototype, MATCH_ALL, matchAllRegExp);

export function install(feature: Feature): void {
  installMethod(feature, '[Symbol.matchAll]', true);
}

/**
 * Iterates over the matches of a pattern in a string.
 * @example regexpMatchAll(/\d/g, 'a1').next().value?.index; // 1
 */
export const regexpMatchAll: (regexp: RegExp, text: string) => IteratorOf<RegExpExecArray> = methodPonyfill(feature);
