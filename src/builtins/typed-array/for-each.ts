import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { visitElements } from '../../emulation/binary/methods';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { TypedVisit } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.forEach'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.for-each'],
};

const METHOD = 'TypedArray.prototype.forEach';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.foreach */
function forEach(this: AnyObject, callback: unknown): void {
  visitElements(this, callback, arguments[1], METHOD, () => false);
}

export const feature = defineFeature(typedArrayPrototype, 'forEach', forEach);

/**
 * Calls back for each element.
 * @example let sum = 0; typedArrayForEach(new Uint8Array([1, 2, 3]), (n) => (sum += n)); sum; // 6
 */
export const typedArrayForEach: TypedVisit<void> = methodPonyfill(feature);
