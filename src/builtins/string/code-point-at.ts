import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToIntegerOrInfinity } from '../../operations/conversion';
import { CodePointAt, thisString } from '../../operations/strings';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.codePointAt'],
  coreJs: ['es.string.code-point-at'],
};

/** https://tc39.es/ecma262/#sec-string.prototype.codepointat */
function codePointAt(this: unknown, position: unknown): number | undefined {
  const text = thisString(this, 'String.prototype.codePointAt');
  const index = ToIntegerOrInfinity(position);
  return index >= 0 && index < text.length ? CodePointAt(text, index) : undefined;
}

export const feature = defineFeature(() => String.prototype, 'codePointAt', codePointAt);

/**
 * Reads the code point that starts at an index.
 * @example stringCodePointAt('😀', 0); // 0x1f600
 */
export const stringCodePointAt: (text: string, index: number) => number | undefined = methodPonyfill(feature);
