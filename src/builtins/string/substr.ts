import { throws } from '../../host/attempt';
import { createObject } from '../../host/natives';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { replaceStringMethod } from '../../install/string-methods';
import { ToLength, toRelativeIndex } from '../../operations/conversion';
import { thisString } from '../../operations/strings';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.substr'],
  coreJs: ['es.string.substr'],
  trial: 'stringCopies',
  datedBy: {
    module: 'es.regexp.dot-all',
    reason: "The probe finds faults from before ES2018 that core-js's own module misses. This one dates ES2018.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.substr */
function substr(this: unknown, start: unknown, length: unknown): string {
  const text = thisString(this, 'String.prototype.substr');
  const first = toRelativeIndex(start, text.length);
  return text.slice(first, length === undefined ? text.length : Math.min(first + ToLength(length), text.length));
}

// Duktape accepts null as the receiver, and V8 before 6 does not convert the start of an empty range.
export const feature = defineFeature(
  () => String.prototype,
  'substr',
  substr,
  (native) =>
    native.call('ab', -1) === 'b' &&
    throws(() => native.call(null)) &&
    throws(() => native.call('', createObject(null), 0))
);

export const install = replaceStringMethod;

/**
 * Takes `length` code units of a string from `start`.
 * @example stringSubstr('abc', -2, 1); // 'b'
 */
export const stringSubstr: (text: string, start: number, length?: number) => string = methodPonyfill(feature);
