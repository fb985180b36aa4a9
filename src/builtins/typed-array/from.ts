import { installTypedMethod } from '../../emulation/binary/install-method';
import { hasIntrinsic, shareStatic, typedArrayParent } from '../../emulation/binary/intrinsic';
import {
  CustomKind,
  isTypedArrayMaker,
  toElementSource,
  TypedArrayCreateFromCtor,
} from '../../emulation/binary/species';
import { toElement } from '../../emulation/binary/views';
import { throws } from '../../host/attempt';
import { typeError } from '../../host/errors';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { probeIterable } from '../../install/probes';
import { LengthOfArrayLike } from '../../operations/arrays';
import { requireCallable } from '../../operations/testing';
import type { ElementOf, TypedList } from '../../types/arrays';
import type { About } from '../../types/internal';
import type { IterableOf } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  revision: 2,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.from'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.from'],
};

const METHOD = 'TypedArray.from';

/** https://tc39.es/ecma262/#sec-%typedarray%.from */
function from(this: unknown, source: unknown): unknown {
  const mapper = arguments[1];
  if (!isTypedArrayMaker(this)) throw typeError(METHOD, 'the receiver is not a constructor');
  if (mapper !== undefined) requireCallable(mapper, METHOD, 'the mapper');
  const list = toElementSource(source, METHOD);
  const length = LengthOfArrayLike(list);
  const result = TypedArrayCreateFromCtor(this, length, METHOD);
  for (let index = 0; index < length; index++) {
    result[index] = toElement(result, mapper ? mapper.call(arguments[2], list[index], index) : list[index]);
  }
  return result;
}

// V8 before 4.9 has no shared parent. Its method, like that of Safari before 14, works only with the native constructors.
// Hermes does not accept an iterable.
export const feature = defineFeature(
  typedArrayParent,
  'from',
  from,
  (native) =>
    hasIntrinsic(Int8Array) &&
    throws(() => native.call(Array, [])) &&
    native.call(CustomKind, probeIterable(1))[0] === 1
);

export function install(feature: Feature): void {
  installTypedMethod(feature);
  shareStatic('from');
}

/**
 * Makes a typed array of an iterable or an array-like.
 * @example typedArrayFrom(Uint8Array, [1, 2], (n) => n * 2)[1]; // 4
 */
export const typedArrayFrom: {
  <List extends TypedList>(
    Kind: new (length: number) => List,
    source: IterableOf<ElementOf<List>> | ArrayLike<ElementOf<List>>
  ): List;
  <List extends TypedList, T>(
    Kind: new (length: number) => List,
    source: IterableOf<T> | ArrayLike<T>,
    mapper?: (value: T, index: number) => ElementOf<List>,
    thisArg?: unknown
  ): List;
} = methodPonyfill(feature);
