import { findProtocol, requireGlobal } from '../../emulation/regexp/dispatch';
import { keepsPairsWhole } from '../../emulation/regexp/shortcuts';
import { GetSubstitution, toReplacer } from '../../emulation/regexp/substitution';
import { ASSUME_V8, RELY_ON_ES2021 } from '../../host/assumptions';
import { REPLACE } from '../../host/symbols';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToString } from '../../operations/conversion';
import { RequireObjectCoercible } from '../../operations/testing';
import type { About, Callable, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2021,
  names: ['String.prototype.replaceAll'],
  coreJs: ['es.string.replace-all'],
};

const METHOD = 'String.prototype.replaceAll';

const nativeReplaceAll: Callable = String.prototype.replaceAll;

/** If regular expressions have no Symbol.replace, the string method `replace` does that work itself. */
function replaceAsInES5(this: RegExp, string: unknown, replaceValue: Unchecked): string {
  return ToString(string).replace(this, replaceValue);
}

/** https://tc39.es/ecma262/#sec-string.prototype.replaceall */
function replaceAll(this: unknown, pattern: unknown, replaceValue: unknown): unknown {
  RequireObjectCoercible(this, METHOD);
  requireGlobal(pattern, METHOD);
  const protocol = findProtocol(pattern, REPLACE, replaceAsInES5, METHOD);
  if (protocol) return protocol.call(pattern, this, replaceValue);

  // On such engines, the native method is wrong only in its fast path for regular expressions.
  if (RELY_ON_ES2021) return nativeReplaceAll.call(ToString(this), ToString(pattern), replaceValue);
  const text = ToString(this);
  const search = ToString(pattern);
  const replacer = toReplacer(replaceValue);
  let result = '';
  let done = 0;
  for (let from = 0; from <= text.length; from = done + (search ? 0 : 1)) {
    const position = search ? text.indexOf(search, from) : from;
    if (position < 0) break;
    result += text.slice(done, position);
    result +=
      typeof replacer === 'string'
        ? GetSubstitution(search, text, position, [], undefined, replacer)
        : ToString(replacer(search, position, text));
    done = position + search.length;
  }
  return result + text.slice(done);
}

// Libraries built on RegExp treat the search string as a pattern.
export const feature = defineFeature(
  () => String.prototype,
  'replaceAll',
  replaceAll,
  (native) => native.call('a.', '.', '$&$&') === 'a..' && (ASSUME_V8 || keepsPairsWhole(native))
);

/**
 * Replaces every occurrence of a string, or match of a global pattern.
 * @example stringReplaceAll('a.b.c', '.', '-'); // 'a-b-c'
 */
export const stringReplaceAll: (
  text: string,
  pattern: string | RegExp,
  replacement: string | ((matched: string, ...rest: Unchecked[]) => string)
) => string = methodPonyfill(feature);
