import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { visitElements } from '../../emulation/binary/methods';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { TypedVisit } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.every'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.every'],
};

const METHOD = 'TypedArray.prototype.every';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.every */
function every(this: AnyObject, predicate: unknown): boolean {
  return !visitElements(this, predicate, arguments[1], METHOD, (passed) => !passed);
}

export const feature = defineFeature(typedArrayPrototype, 'every', every);

/**
 * Tells whether all elements pass a test.
 * @example typedArrayEvery(new Uint8Array([1, 2, 3]), (n) => n > 1); // false
 */
export const typedArrayEvery: TypedVisit<boolean> = methodPonyfill(feature);
