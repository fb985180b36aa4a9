import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.fontcolor'],
  coreJs: ['es.string.fontcolor'],
  datedBy: {
    module: 'es.symbol',
    reason: "The probe finds a fault of ES5 engines that core-js's own module misses. This one dates ES2015.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.fontcolor */
function fontcolor(this: unknown, color: unknown): string {
  return CreateHTML(this, 'fontcolor', 'font', 'color', color);
}

export const feature = defineFeature(() => String.prototype, 'fontcolor', fontcolor, writesHTML);

/**
 * Wraps a string in `<font color>`.
 * @example stringFontcolor('x', '1'); // '<font color="1">x</font>'
 */
export const stringFontcolor: (text: string, color: string) => string = methodPonyfill(feature);
