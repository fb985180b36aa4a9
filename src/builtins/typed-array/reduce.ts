import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { reduceElements } from '../../emulation/binary/methods';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { TypedReduce } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.reduce'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.reduce'],
};

const METHOD = 'TypedArray.prototype.reduce';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.reduce */
function reduce(this: AnyObject, _reducer: unknown): unknown {
  return reduceElements(this, arguments, 1, METHOD);
}

export const feature = defineFeature(typedArrayPrototype, 'reduce', reduce);

/**
 * Folds a typed array from the left.
 * @example typedArrayReduce(new Uint8Array([1, 2, 3]), (a, b) => a - b); // -4
 */
export const typedArrayReduce: TypedReduce = methodPonyfill(feature);
