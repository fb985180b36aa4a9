import { throws } from '../../host/attempt';
import { rangeError } from '../../host/errors';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToIntegerOrInfinity } from '../../operations/conversion';
import { checkStringLength, repeatString, thisString } from '../../operations/strings';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.repeat'],
  coreJs: ['es.string.repeat'],
  trial: 'stringCopies',
};

const METHOD = 'String.prototype.repeat';

/** https://tc39.es/ecma262/#sec-string.prototype.repeat */
function repeat(this: unknown, count: unknown): string {
  const text = thisString(this, METHOD);
  const times = ToIntegerOrInfinity(count);
  if (times < 0 || times === Infinity) throw rangeError(METHOD, 'the count is negative or infinite');
  checkStringLength(text.length * times, METHOD);
  return repeatString(text, times);
}

export const feature = defineFeature(
  () => String.prototype,
  'repeat',
  repeat,
  (native) => throws(() => native.call('a', -1))
);

/**
 * Repeats a string.
 * @example stringRepeat('ab', 2); // 'abab'
 */
export const stringRepeat: (text: string, count: number) => string = methodPonyfill(feature);
