import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.small'],
  coreJs: ['es.string.small'],
  datedBy: {
    module: 'es.symbol',
    reason: "The probe finds a fault of ES5 engines that core-js's own module misses. This one dates ES2015.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.small */
function small(this: unknown): string {
  return CreateHTML(this, 'small', 'small');
}

export const feature = defineFeature(() => String.prototype, 'small', small, writesHTML);

/**
 * Wraps a string in `<small>`.
 * @example stringSmall('x'); // '<small>x</small>'
 */
export const stringSmall: (text: string) => string = methodPonyfill(feature);
