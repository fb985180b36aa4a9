import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.fixed'],
  coreJs: ['es.string.fixed'],
  soundWith: 'es.symbol',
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
