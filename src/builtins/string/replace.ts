import { findProtocol, handsOver } from '../../emulation/regexp/dispatch';
import { nativeReplace, replaceRegExp } from '../../emulation/regexp/protocols';
import { toReplacer } from '../../emulation/regexp/substitution';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { replaceStringMethod } from '../../install/string-methods';
import { ToString } from '../../spec/conversion';
import { REPLACE } from '../../spec/symbols';
import { RequireObjectCoercible } from '../../spec/testing';
import type { About, Unchecked } from '../../types/internal';

export const about: About = { edition: 2015, needs: ['regexp/replace'] };

const METHOD = 'String.prototype.replace';

/** https://tc39.es/ecma262/#sec-string.prototype.replace */
function replace(this: unknown, pattern: unknown, replaceValue: unknown): unknown {
  // Nothing to look up or convert.
  if (typeof this === 'string' && typeof pattern === 'string' && typeof replaceValue === 'string')
    return nativeReplace.call(this, pattern, replaceValue);
  RequireObjectCoercible(this, METHOD);
  const protocol = findProtocol(pattern, REPLACE, replaceRegExp, METHOD);
  if (protocol) return protocol.call(pattern, this, replaceValue);
  return nativeReplace.call(ToString(this), ToString(pattern), toReplacer(replaceValue));
}

export const feature = defineFeature(
  () => String.prototype,
  'replace',
  replace,
  (native) => handsOver(native, REPLACE)
);

export const install = replaceStringMethod;

/**
 * Replaces what a pattern matches, heeding Symbol.replace and named groups.
 * @example stringReplace('ab', /a/, '$&$&'); // 'aab'
 */
export const stringReplace: (
  text: string,
  pattern: string | Parameters<string['replace']>[0] | RegExp,
  replacement: string | ((matched: string, ...rest: Unchecked[]) => string)
) => string = methodPonyfill(feature);
