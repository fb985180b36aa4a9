import { findProtocol, delegatesExactly } from '../../emulation/regexp/dispatch';
import { replaceRegExp } from '../../emulation/regexp/protocols';
import { nativeReplace } from '../../emulation/regexp/fast-paths';
import { hasSoundShortcut, needsSlowPath } from '../../emulation/regexp/shortcuts';
import { toReplacer } from '../../emulation/regexp/substitution';
import { ASSUME_ES2015, ASSUME_V8 } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { REPLACE } from '../../host/symbols';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { installDelegatingMethod } from '../../install/string-methods';
import { ToString } from '../../operations/conversion';
import { RequireObjectCoercible } from '../../operations/testing';
import type { About, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['regexp/replace'],
  names: ['Symbol.replace'],
  syntax: ['faulty-replace'],
  coreJs: ['es.string.replace'],
  changes: ['String.prototype.replace', 'Symbol.replace'],
  trial: 'replacements',
};

const METHOD = 'String.prototype.replace';

const nativeHandsOver = attempt(() => delegatesExactly(nativeReplace, REPLACE));

/** https://tc39.es/ecma262/#sec-string.prototype.replace */
function replace(this: unknown, pattern: unknown, replaceValue: unknown): unknown {
  // The native method is used if only its fast path is faulty, or if there is nothing to look up or convert.
  if (
    !ASSUME_V8 && nativeHandsOver
      ? !needsSlowPath(pattern)
      : typeof this === 'string' && typeof pattern === 'string' && typeof replaceValue === 'string'
  )
    return nativeReplace.call(this, pattern, replaceValue);
  RequireObjectCoercible(this, METHOD);
  const protocol = findProtocol(pattern, REPLACE, ASSUME_ES2015 ? undefined : replaceRegExp, METHOD);
  if (protocol) return protocol.call(pattern, this, replaceValue);
  return nativeReplace.call(ToString(this), ToString(pattern), toReplacer(replaceValue));
}

export const feature = defineFeature(
  () => String.prototype,
  'replace',
  replace,
  (native) => delegatesExactly(native, REPLACE) && (ASSUME_V8 || hasSoundShortcut(native))
);

export const install = installDelegatingMethod;

/**
 * Replaces what a pattern matches, heeding Symbol.replace and named groups.
 * @example stringReplace('ab', /a/, '$&$&'); // 'aab'
 */
export const stringReplace: (
  text: string,
  pattern: string | Parameters<string['replace']>[0] | RegExp,
  replacement: string | ((matched: string, ...rest: Unchecked[]) => string)
) => string = methodPonyfill(feature);
