import { defineFeature, methodPonyfill } from '../../install/feature';
import { indexOfLoneSurrogate, thisString } from '../../operations/strings';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2024,
  names: ['String.prototype.isWellFormed'],
  coreJs: ['es.string.is-well-formed'],
};

/** https://tc39.es/ecma262/#sec-string.prototype.iswellformed */
function isWellFormed(this: unknown): boolean {
  return indexOfLoneSurrogate(thisString(this, 'String.prototype.isWellFormed'), 0) < 0;
}

export const feature = defineFeature(() => String.prototype, 'isWellFormed', isWellFormed);

/**
 * Tells whether a string is free of lone surrogates.
 * @example stringIsWellFormed('\ud800'); // false
 */
export const stringIsWellFormed: (text: string) => boolean = methodPonyfill(feature);
