import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { reduceElements } from '../../emulation/binary/methods';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { TypedReduce } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.reduceRight'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.reduce-right'],
};

const METHOD = 'TypedArray.prototype.reduceRight';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.reduceright */
function reduceRight(this: AnyObject, _reducer: unknown): unknown {
  return reduceElements(this, arguments, -1, METHOD);
}

export const feature = defineFeature(typedArrayPrototype, 'reduceRight', reduceRight);

/**
 * Folds a typed array from the right.
 * @example typedArrayReduceRight(new Uint8Array([1, 2, 3]), (a, b) => a - b); // 0
 */
export const typedArrayReduceRight: TypedReduce = methodPonyfill(feature);
