import { CreateHTML, writesHTML } from '../../emulation/html';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['String.prototype.strike'],
  coreJs: ['es.string.strike'],
  soundWith: 'es.symbol',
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
