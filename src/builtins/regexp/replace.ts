import { replaceRegExp } from '../../emulation/regexp/protocols';
import { REPLACE } from '../../host/symbols';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installMethod } from '../../install/install';
import type { About, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: [{ id: 'regexp/flags', only: 'when imported' }],
  names: [],
  coreJs: ['es.string.replace'],
  changes: ['RegExp.prototype.@replace'],
  trial: 'replacements',
  datedBy: {
    module: 'es.promise.any',
    reason: "core-js's own module has no version for Safari, so one of ES2021 stands in.",
  },
};

// V8 before 6.4 does not know `$<name>`.
export const feature = defineFeature(
  () => RegExp.prototype,
  REPLACE,
  replaceRegExp,
  (native) => native.call({ flags: '', exec: () => ({ 0: '', groups: { a: 'b' } }) }, '', '$<a>') === 'b'
);

export function install(feature: Feature): void {
  installMethod(feature, '[Symbol.replace]');
}

/**
 * Replaces what a pattern matches in a string.
 * @example regexpReplace(/a/, 'ab', 'c'); // 'cb'
 */
export const regexpReplace: (
  regexp: RegExp,
  text: string,
  replacement: string | ((matched: string, ...rest: Unchecked[]) => string)
) => string = methodPonyfill(feature);
