import { matchAllRegExp } from '../../emulation/regexp/match-all';
import { NativeRegExp, supportsNamedGroups, wouldSlowDownV8 } from '../../emulation/regexp/support';
import { defineProperty, isNativeFunction } from '../../host/natives';
import { MATCH_ALL } from '../../host/symbols';
import { asBuiltIn } from '../../install/define';
import { defineFeature, type Feature, findWorking, methodPonyfill } from '../../install/feature';
import { installValue } from '../../install/install';
import { beforeChange } from '../../install/trial';
import { defineDataProperty } from '../../operations/objects';
import type { About, Callable } from '../../types/internal';
import type { IteratorOf } from '../../types/iteration';

export const about: About = {
  edition: 2020,
  needs: [{ id: 'regexp/flags', only: 'when imported' }, 'regexp/species'],
  names: [],
  syntax: ['matchAll'],
  coreJs: ['es.string.match-all'],
  changes: ['(RegExp|Object).prototype.@matchAll'],
  trial: 'allMatches',
};

// Hermes 0.12 has this method but no named groups, and would not call the `exec` that adds them.
export const feature = defineFeature(
  () => RegExp.prototype,
  MATCH_ALL,
  matchAllRegExp,
  (found) => supportsNamedGroups || !isNativeFunction(found)
);

/** Where a new property of RegExp.prototype would do harm, the method is inherited from a prototype further up. */
function inheritFromAbove(method: Callable): void {
  beforeChange(Object.prototype, MATCH_ALL);
  defineProperty(Object.prototype, MATCH_ALL, {
    configurable: true,
    get(this: unknown) {
      return this === NativeRegExp.prototype || this instanceof NativeRegExp ? method : undefined;
    },
    set(this: object, value: unknown) {
      defineDataProperty(this, MATCH_ALL, value);
    },
  });
}

export function install(feature: Feature): void {
  if (findWorking(feature)) return;
  const method = asBuiltIn(matchAllRegExp, '[Symbol.matchAll]', true);
  if (wouldSlowDownV8()) inheritFromAbove(method);
  installValue(feature, method);
}

/**
 * Iterates over the matches of a pattern in a string.
 * @example regexpMatchAll(/\d/g, 'a1').next().value?.index; // 1
 */
export const regexpMatchAll: (regexp: RegExp, text: string) => IteratorOf<RegExpExecArray> = methodPonyfill(feature);
