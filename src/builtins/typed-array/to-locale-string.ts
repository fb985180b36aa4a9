import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { joinElements } from '../../emulation/binary/methods';
import { honoursTypedSpecies, isPastFirstDraft } from '../../emulation/binary/species';
import { ValidateTypedArray } from '../../emulation/binary/views';
import { throws } from '../../host/attempt';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { TypedList } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.toLocaleString'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.to-locale-string'],
  trial: 'typedTexts',
  datedBy: {
    module: 'es.regexp.dot-all',
    reason: "The probe finds faults from before ES2018 that core-js's own module misses. This one dates ES2018.",
  },
};

const METHOD = 'TypedArray.prototype.toLocaleString';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.tolocalestring */
function toLocaleString(this: AnyObject): string {
  const args = arguments;
  return joinElements(this, ValidateTypedArray(this, METHOD), ',', (value) => value.toLocaleString(args[0], args[1]));
}

// An engine without this method inherits Object.prototype's, and a library may install the one for arrays.
export const feature = defineFeature(
  typedArrayPrototype,
  'toLocaleString',
  toLocaleString,
  (found) => throws(() => found.call([])) && isPastFirstDraft(found) && honoursTypedSpecies(found)
);

/**
 * Writes the elements of a typed array for a locale.
 * @example typedArrayToLocaleString(new Uint8Array([1, 2, 3])); // '1,2,3'
 */
export const typedArrayToLocaleString: {
  (list: TypedList): string;
  (list: TypedList, locales: string | string[], options?: Intl.NumberFormatOptions): string;
} = methodPonyfill(feature);
