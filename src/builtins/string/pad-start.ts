import { padsReliably } from '../../emulation/string-padding';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { padding, thisString } from '../../operations/strings';
import type { About } from '../../types/internal';

export const about: About = { edition: 2017, names: ['String.prototype.padStart'], coreJs: ['es.string.pad-start'] };

const METHOD = 'String.prototype.padStart';

/** https://tc39.es/ecma262/#sec-string.prototype.padstart */
function padStart(this: unknown, maxLength: unknown): string {
  const text = thisString(this, METHOD);
  return padding(text, maxLength, arguments[1], METHOD) + text;
}

export const feature = defineFeature(
  () => String.prototype,
  'padStart',
  padStart,
  (native) => native.call('a', 4, 'bc') === 'bcba' && padsReliably(native)
);

/**
 * Pads the start of a string to a length.
 * @example stringPadStart('7', 3, '0'); // '007'
 */
export const stringPadStart: (text: string, maxLength: number, fillString?: string) => string = methodPonyfill(feature);
