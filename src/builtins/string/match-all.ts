import { dispatchToRegExp, requireGlobal } from '../../emulation/regexp/dispatch';
import { matchAllRegExp } from '../../emulation/regexp/match-all';
import { throws } from '../../host/attempt';
import { isExtensible } from '../../host/natives';
import { MATCH_ALL } from '../../host/symbols';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installDelegatingMethod } from '../../install/string-methods';
import { RequireObjectCoercible } from '../../operations/testing';
import type { About } from '../../types/internal';
import type { IteratorOf } from '../../types/iteration';

export const about: About = {
  edition: 2020,
  needs: ['regexp/match-all'],
  names: ['String.prototype.matchAll', 'Symbol.matchAll'],
  coreJs: ['es.string.match-all'],
  changes: ['String.prototype.matchAll', 'Symbol.matchAll'],
  trial: 'allMatches',
};

const METHOD = 'String.prototype.matchAll';

/** https://tc39.es/ecma262/#sec-string.prototype.matchall */
function matchAll(this: unknown, pattern: unknown): unknown {
  RequireObjectCoercible(this, METHOD);
  requireGlobal(pattern, METHOD);
  // If esfill has installed Symbol.matchAll on RegExp.prototype, a regular expression without it must have had it
  // deleted.
  const isPatched =
    pattern instanceof RegExp && isExtensible(RegExp.prototype) && feature.findOwner().matchAll === matchAll;
  return dispatchToRegExp(this, pattern, MATCH_ALL, isPatched ? undefined : matchAllRegExp, 'g', METHOD);
}

// V8 7.3 to 7.9 accept a pattern that is not global.
export const feature: Feature = defineFeature(
  () => String.prototype,
  'matchAll',
  matchAll,
  (native) => throws(() => native.call('', /./))
);

export const install = installDelegatingMethod;

/**
 * Iterates over all matches of a global pattern.
 * @example stringMatchAll('a1', /\d/g).next().value?.index; // 1
 */
export const stringMatchAll: (text: string, pattern: RegExp) => IteratorOf<RegExpExecArray> = methodPonyfill(feature);
