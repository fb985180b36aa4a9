import { defineFeature, methodPonyfill } from '../../install/feature';
import { trimsExactly } from '../../install/probes';
import { replaceStringMethod } from '../../install/string-methods';
import { thisString } from '../../operations/strings';
import { trimLeading, trimTrailing } from '../../operations/whitespace';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.trim'],
  coreJs: ['es.string.trim'],
  trial: 'stringCopies',
};

/** https://tc39.es/ecma262/#sec-string.prototype.trim */
function trim(this: unknown): string {
  return trimLeading(trimTrailing(thisString(this, 'String.prototype.trim')));
}

export const feature = defineFeature(() => String.prototype, 'trim', trim, trimsExactly);

export const install = replaceStringMethod;

/**
 * Removes white space from both ends of a string.
 * @example stringTrim(' a '); // 'a'
 */
export const stringTrim: (text: string) => string = methodPonyfill(feature);
