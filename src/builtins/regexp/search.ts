import { searchRegExp } from '../../emulation/regexp/protocols';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { installMethod } from '../../install/install';
import { SEARCH } from '../../spec/symbols';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, needs: ['symbol/search', 'regexp/flags'] };

// V8 before 5.6 writes `lastIndex` even when it has not changed.
export const feature = defineFeature(
  () => RegExp.prototype,
  SEARCH,
  searchRegExp,
  (native) => native.call(Object.freeze({ lastIndex: 0, exec: () => null }), ''),
);

export function install(): void {
  installMethod(feature, '[Symbol.search]');
}

/**
 * Finds where a pattern first matches in a string.
 * @example regexpSearch(/b/, 'ab'); // 1
 */
export const regexpSearch: (regexp: RegExp, text: string) => number = methodPonyfill(feature);
