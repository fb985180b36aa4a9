import { installTypedMethod } from '../../emulation/binary/install-method';
import { hasIntrinsic, shareStatic, typedArrayParent } from '../../emulation/binary/intrinsic';
import { CustomKind, isTypedArrayMaker, TypedArrayCreateFromCtor } from '../../emulation/binary/species';
import { toElement } from '../../emulation/binary/views';
import { throws } from '../../host/attempt';
import { typeError } from '../../host/errors';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import type { ElementOf, TypedList } from '../../types/arrays';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  revision: 2,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.of'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.of'],
};

/** https://tc39.es/ecma262/#sec-%typedarray%.of */
function of(this: unknown): unknown {
  if (!isTypedArrayMaker(this)) throw typeError('TypedArray.of', 'the receiver is not a constructor');
  const result = TypedArrayCreateFromCtor(this, arguments.length, 'TypedArray.of');
  for (let index = 0; index < arguments.length; index++) result[index] = toElement(result, arguments[index]);
  return result;
}

// Safari before 14 ignores a subclass.
export const feature = defineFeature(
  typedArrayParent,
  'of',
  of,
  (native) => hasIntrinsic(Int8Array) && throws(() => native.call(Array)) && native.call(CustomKind)
);

export function install(feature: Feature): void {
  installTypedMethod(feature);
  shareStatic('of');
}

/**
 * Makes a typed array of its arguments.
 * @example typedArrayOf(Uint8Array, 7)[0]; // 7
 */
export const typedArrayOf: <List extends TypedList>(
  Kind: new (length: number) => List,
  ...elements: ElementOf<List>[]
) => List = methodPonyfill(feature);
