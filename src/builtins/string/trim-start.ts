import { defineFeature, methodPonyfill } from '../../install/feature';
import { trimsExactly } from '../../install/probes';
import { thisString } from '../../operations/strings';
import { trimLeading } from '../../operations/whitespace';
import type { About } from '../../types/internal';

export const about: About = { edition: 2019, names: ['String.prototype.trimStart'], coreJs: ['es.string.trim-start'] };

/** https://tc39.es/ecma262/#sec-string.prototype.trimstart */
function trimStart(this: unknown): string {
  return trimLeading(thisString(this, 'String.prototype.trimStart'));
}

export const feature = defineFeature(() => String.prototype, 'trimStart', trimStart, trimsExactly);

/**
 * Removes white space from the start of a string.
 * @example stringTrimStart(' a '); // 'a '
 */
export const stringTrimStart: (text: string) => string = methodPonyfill(feature);
