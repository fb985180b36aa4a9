import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.blink'],
  coreJs: ['es.string.blink'],
  datedBy: {
    module: 'es.symbol',
    reason: "The probe finds a fault of ES5 engines that core-js's own module misses. This one dates ES2015.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.blink */
function blink(this: unknown): string {
  return CreateHTML(this, 'blink', 'blink');
}

export const feature = defineFeature(() => String.prototype, 'blink', blink, writesHTML);

/**
 * Wraps a string in `<blink>`.
 * @example stringBlink('x'); // '<blink>x</blink>'
 */
export const stringBlink: (text: string) => string = methodPonyfill(feature);
