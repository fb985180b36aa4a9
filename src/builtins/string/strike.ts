import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.strike'],
  coreJs: ['es.string.strike'],
  datedBy: {
    module: 'es.symbol',
    reason: "The probe finds a fault of ES5 engines that core-js's own module misses. This one dates ES2015.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.strike */
function strike(this: unknown): string {
  return CreateHTML(this, 'strike', 'strike');
}

export const feature = defineFeature(() => String.prototype, 'strike', strike, writesHTML);

/**
 * Wraps a string in `<strike>`.
 * @example stringStrike('x'); // '<strike>x</strike>'
 */
export const stringStrike: (text: string) => string = methodPonyfill(feature);
