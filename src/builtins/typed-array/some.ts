import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { visitElements } from '../../emulation/binary/methods';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { TypedVisit } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.some'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.some'],
};

const METHOD = 'TypedArray.prototype.some';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.some */
function some(this: AnyObject, predicate: unknown): boolean {
  return visitElements(this, predicate, arguments[1], METHOD, (passed) => !!passed);
}

export const feature = defineFeature(typedArrayPrototype, 'some', some);

/**
 * Tells whether any element passes a test.
 * @example typedArraySome(new Uint8Array([1, 2, 3]), (n) => n > 1); // true
 */
export const typedArraySome: TypedVisit<boolean> = methodPonyfill(feature);
