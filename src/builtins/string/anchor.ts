import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.anchor'],
  coreJs: ['es.string.anchor'],
  datedBy: {
    module: 'es.symbol',
    reason: "The probe finds a fault of ES5 engines that core-js's own module misses. This one dates ES2015.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.anchor */
function anchor(this: unknown, name: unknown): string {
  return CreateHTML(this, 'anchor', 'a', 'name', name);
}

export const feature = defineFeature(() => String.prototype, 'anchor', anchor, writesHTML);

/**
 * Wraps a string in `<a name>`.
 * @example stringAnchor('x', '1'); // '<a name="1">x</a>'
 */
export const stringAnchor: (text: string, name: string) => string = methodPonyfill(feature);
