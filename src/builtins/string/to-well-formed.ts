import { defineFeature, methodPonyfill } from '../../install/feature';
import { replaceLoneSurrogates, thisString } from '../../operations/strings';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2024,
  names: ['String.prototype.toWellFormed'],
  coreJs: ['es.string.to-well-formed'],
};

/** https://tc39.es/ecma262/#sec-string.prototype.towellformed */
function toWellFormed(this: unknown): string {
  return replaceLoneSurrogates(thisString(this, 'String.prototype.toWellFormed'), () => '\ufffd');
}

// An early build of JavaScriptCore does not convert the receiver to a string.
export const feature = defineFeature(
  () => String.prototype,
  'toWellFormed',
  toWellFormed,
  (native) => native.call(1) === '1'
);

/**
 * Replaces each lone surrogate with U+FFFD.
 * @example stringToWellFormed('a\ud800'); // 'a\ufffd'
 */
export const stringToWellFormed: (text: string) => string = methodPonyfill(feature);
