import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.fontsize'],
  coreJs: ['es.string.fontsize'],
  datedBy: {
    module: 'es.symbol',
    reason: "The probe finds a fault of ES5 engines that core-js's own module misses. This one dates ES2015.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.fontsize */
function fontsize(this: unknown, size: unknown): string {
  return CreateHTML(this, 'fontsize', 'font', 'size', size);
}

export const feature = defineFeature(() => String.prototype, 'fontsize', fontsize, writesHTML);

/**
 * Wraps a string in `<font size>`.
 * @example stringFontsize('x', '1'); // '<font size="1">x</font>'
 */
export const stringFontsize: (text: string, size: string | number) => string = methodPonyfill(feature);
