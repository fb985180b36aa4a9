import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.sub'],
  coreJs: ['es.string.sub'],
  datedBy: {
    module: 'es.symbol',
    reason: "The probe finds a fault of ES5 engines that core-js's own module misses. This one dates ES2015.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.sub */
function sub(this: unknown): string {
  return CreateHTML(this, 'sub', 'sub');
}

export const feature = defineFeature(() => String.prototype, 'sub', sub, writesHTML);

/**
 * Wraps a string in `<sub>`.
 * @example stringSub('x'); // '<sub>x</sub>'
 */
export const stringSub: (text: string) => string = methodPonyfill(feature);
