import { defineFeature, methodPonyfill } from '../../install/feature';
import { trimsExactly } from '../../install/probes';
import { thisString } from '../../operations/strings';
import { trimTrailing } from '../../operations/whitespace';
import type { About } from '../../types/internal';

export const about: About = { edition: 2019, names: ['String.prototype.trimEnd'], coreJs: ['es.string.trim-end'] };

/** https://tc39.es/ecma262/#sec-string.prototype.trimend */
function trimEnd(this: unknown): string {
  return trimTrailing(thisString(this, 'String.prototype.trimEnd'));
}

export const feature = defineFeature(() => String.prototype, 'trimEnd', trimEnd, trimsExactly);

/**
 * Removes white space from the end of a string.
 * @example stringTrimEnd(' a '); // ' a'
 */
export const stringTrimEnd: (text: string) => string = methodPonyfill(feature);
