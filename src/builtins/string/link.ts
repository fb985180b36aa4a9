import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.link'],
  coreJs: ['es.string.link'],
  datedBy: {
    module: 'es.symbol',
    reason: "The probe finds a fault of ES5 engines that core-js's own module misses. This one dates ES2015.",
  },
};

/** https://tc39.es/ecma262/#sec-string.prototype.link */
function link(this: unknown, href: unknown): string {
  return CreateHTML(this, 'link', 'a', 'href', href);
}

export const feature = defineFeature(() => String.prototype, 'link', link, writesHTML);

/**
 * Wraps a string in `<a href>`.
 * @example stringLink('x', '1'); // '<a href="1">x</a>'
 */
export const stringLink: (text: string, href: string) => string = methodPonyfill(feature);
