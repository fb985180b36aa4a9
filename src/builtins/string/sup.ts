import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.sup'],
  coreJs: ['es.string.sup'],
  datedBy: {
    module: 'es.symbol',
    reason: "The probe finds a fault of ES5 engines that core-js's own module misses. This one dates ES2015.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.sup */
function sup(this: unknown): string {
  return CreateHTML(this, 'sup', 'sup');
}

export const feature = defineFeature(() => String.prototype, 'sup', sup, writesHTML);

/**
 * Wraps a string in `<sup>`.
 * @example stringSup('x'); // '<sup>x</sup>'
 */
export const stringSup: (text: string) => string = methodPonyfill(feature);
