import { padsReliably } from '../../emulation/string-padding';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { padding, thisString } from '../../operations/strings';
import type { About } from '../../types/internal';

export const about: About = { edition: 2017, names: ['String.prototype.padEnd'], coreJs: ['es.string.pad-end'] };

const METHOD = 'String.prototype.padEnd';

/** https://tc39.es/ecma262/#sec-string.prototype.padend */
function padEnd(this: unknown, maxLength: unknown): string {
  const text = thisString(this, METHOD);
  return text + padding(text, maxLength, arguments[1], METHOD);
}

export const feature = defineFeature(
  () => String.prototype,
  'padEnd',
  padEnd,
  (native) => native.call('a', 4, 'bc') === 'abcb' && padsReliably(native)
);

/**
 * Pads the end of a string to a length.
 * @example stringPadEnd('7', 3, '0'); // '700'
 */
export const stringPadEnd: (text: string, maxLength: number, fillString?: string) => string = methodPonyfill(feature);
