import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { ITERATOR } from '../../host/symbols';
import { defineFeature, type Feature } from '../../install/feature';
import { installValue } from '../../install/install';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/values', 'symbol/constructor'],
  names: [],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.iterator'],
  changes: ['TypedArray.prototype.@iterator'],
};

/**
 * The same function object as `values`.
 * https://tc39.es/ecma262/#sec-%typedarray%.prototype-%symbol.iterator%
 */
export const feature = defineFeature(
  typedArrayPrototype,
  ITERATOR,
  Function.prototype,
  (found) => found === typedArrayPrototype().values
);

export function install(feature: Feature): void {
  installValue(feature, typedArrayPrototype().values);
}
