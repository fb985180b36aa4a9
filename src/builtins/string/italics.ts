import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.italics'],
  coreJs: ['es.string.italics'],
  datedBy: {
    module: 'es.symbol',
    reason: "The probe finds a fault of ES5 engines that core-js's own module misses. This one dates ES2015.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.italics */
function italics(this: unknown): string {
  return CreateHTML(this, 'italics', 'i');
}

export const feature = defineFeature(() => String.prototype, 'italics', italics, writesHTML);

/**
 * Wraps a string in `<i>`.
 * @example stringItalics('x'); // '<i>x</i>'
 */
export const stringItalics: (text: string) => string = methodPonyfill(feature);
