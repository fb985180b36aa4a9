import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.fixed'],
  coreJs: ['es.string.fixed'],
  datedBy: {
    module: 'es.symbol',
    reason: "The probe finds a fault of ES5 engines that core-js's own module misses. This one dates ES2015.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.fixed */
function fixed(this: unknown): string {
  return CreateHTML(this, 'fixed', 'tt');
}

export const feature = defineFeature(() => String.prototype, 'fixed', fixed, writesHTML);

/**
 * Wraps a string in `<tt>`.
 * @example stringFixed('x'); // '<tt>x</tt>'
 */
export const stringFixed: (text: string) => string = methodPonyfill(feature);
