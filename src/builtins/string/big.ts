import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.big'],
  coreJs: ['es.string.big'],
  datedBy: {
    module: 'es.symbol',
    reason: "The probe finds a fault of ES5 engines that core-js's own module misses. This one dates ES2015.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.big */
function big(this: unknown): string {
  return CreateHTML(this, 'big', 'big');
}

export const feature = defineFeature(() => String.prototype, 'big', big, writesHTML);

/**
 * Wraps a string in `<big>`.
 * @example stringBig('x'); // '<big>x</big>'
 */
export const stringBig: (text: string) => string = methodPonyfill(feature);
