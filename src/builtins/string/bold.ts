import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.bold'],
  coreJs: ['es.string.bold'],
  datedBy: {
    module: 'es.symbol',
    reason: "The probe finds a fault of ES5 engines that core-js's own module misses. This one dates ES2015.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.bold */
function bold(this: unknown): string {
  return CreateHTML(this, 'bold', 'b');
}

export const feature = defineFeature(() => String.prototype, 'bold', bold, writesHTML);

/**
 * Wraps a string in `<b>`.
 * @example stringBold('x'); // '<b>x</b>'
 */
export const stringBold: (text: string) => string = methodPonyfill(feature);
