import { findProtocol, delegatesExactly } from '../../emulation/regexp/dispatch';
import { splitRegExp, toSplitLimit, truncate } from '../../emulation/regexp/protocols';
import { nativeSplit } from '../../emulation/regexp/fast-paths';
import { ASSUME_ES2015 } from '../../host/assumptions';
import { SPLIT } from '../../host/symbols';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { installDelegatingMethod } from '../../install/string-methods';
import { ToString } from '../../operations/conversion';
import { RequireObjectCoercible } from '../../operations/testing';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['regexp/split'],
  names: ['Symbol.split'],
  coreJs: ['es.string.split'],
  changes: ['String.prototype.split', 'Symbol.split'],
  trial: 'patterns',
};

const METHOD = 'String.prototype.split';

/** https://tc39.es/ecma262/#sec-string.prototype.split */
function split(this: unknown, separator: unknown, limit: unknown): unknown {
  // The commonest call of all has nothing to look up or convert.
  if (typeof this === 'string' && typeof separator === 'string' && limit === undefined)
    return nativeSplit.call(this, separator);
  RequireObjectCoercible(this, METHOD);
  const protocol = findProtocol(separator, SPLIT, ASSUME_ES2015 ? undefined : splitRegExp, METHOD);
  if (protocol) return protocol.call(separator, this, limit);
  const text = ToString(this);
  const most = toSplitLimit(limit);
  const divider = ToString(separator);
  return truncate(separator === undefined ? [text] : nativeSplit.call(text, divider), most);
}

export const feature = defineFeature(
  () => String.prototype,
  'split',
  split,
  (native) => delegatesExactly(native, SPLIT)
);

export const install = installDelegatingMethod;

/**
 * Splits a string, heeding Symbol.split.
 * @example stringSplit('a1b', /\d/); // ['a', 'b']
 */
export const stringSplit: (
  text: string,
  separator: string | Parameters<string['split']>[0] | RegExp,
  limit?: number
) => string[] = methodPonyfill(feature);
