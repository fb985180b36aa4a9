import { dispatchToRegExp, delegatesExactly } from '../../emulation/regexp/dispatch';
import { matchRegExp } from '../../emulation/regexp/protocols';
import { ASSUME_ES2015 } from '../../host/assumptions';
import { MATCH } from '../../host/symbols';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { installDelegatingMethod } from '../../install/string-methods';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['regexp/match'],
  names: ['Symbol.match'],
  coreJs: ['es.string.match'],
  changes: ['String.prototype.match', 'Symbol.match'],
  trial: 'patterns',
};

/** https://tc39.es/ecma262/#sec-string.prototype.match */
function match(this: unknown, pattern: unknown): unknown {
  return dispatchToRegExp(this, pattern, MATCH, ASSUME_ES2015 ? undefined : matchRegExp, '', 'String.prototype.match');
}

export const feature = defineFeature(
  () => String.prototype,
  'match',
  match,
  (native) => delegatesExactly(native, MATCH)
);

export const install = installDelegatingMethod;

/**
 * Matches a string against a pattern, heeding Symbol.match.
 * @example stringMatch('a1b2', /\d/g); // ['1', '2']
 */
export const stringMatch: (
  text: string,
  pattern: string | Parameters<string['match']>[0] | RegExp
) => RegExpMatchArray | null = methodPonyfill(feature);
