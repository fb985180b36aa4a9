import { ELEMENT_SIZES } from '../../emulation/binary/codec';
import { hasFixedConstructors } from '../../emulation/binary/install-wrapper';
import { adoptNativeKind, completeIntrinsic, findIntrinsic, hasIntrinsic } from '../../emulation/binary/intrinsic';
import { ownConstructors } from '../../emulation/binary/species';
import { typedArrayConstructor } from '../../emulation/binary/typed-arrays';
import { ELEMENT_TYPES, nativeKinds } from '../../emulation/binary/views';
import { RELY_ON_TYPED_PARENT } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { globalObject } from '../../host/global';
import { defineConstant } from '../../install/define';
import { constructorFeature, type Feature, findWorking } from '../../install/feature';
import { probeIterable } from '../../install/probes';
import { beforeChange } from '../../install/trial';
import { replaceConstructor } from '../../install/wrap';
import { HasOwnProperty } from '../../operations/objects';
import type { TypedArrayClass } from '../../types/classes';
import type { About, Constructor, Unchecked } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['array-buffer/constructor'],
  names: [
    'Int8Array',
    'Uint8Array',
    'Uint8ClampedArray',
    'Int16Array',
    'Uint16Array',
    'Int32Array',
    'Uint32Array',
    'Float32Array',
    'Float64Array',
    'TextEncoder',
    'CanvasRenderingContext2D.prototype.getImageData',
    'CanvasRenderingContext2D.prototype.createImageData',
    'AudioBuffer.prototype.getChannelData',
  ],
  coreJs: [
    'es.typed-array.int8-array',
    'es.typed-array.uint8-array',
    'es.typed-array.uint8-clamped-array',
    'es.typed-array.int16-array',
    'es.typed-array.uint16-array',
    'es.typed-array.int32-array',
    'es.typed-array.uint32-array',
    'es.typed-array.float32-array',
    'es.typed-array.float64-array',
  ],
  changes: ['TypedArray', 'TypedArray.prototype.*'],
  trial: 'typedArrays',
};

/**
 * V8 has no shared parent before 4.9, and rejects a fractional length before 5.9. Duktape and Hermes do not accept an
 * iterable. Safari 10 to 13 treats a length of `undefined` as 0, which is not worth wrapping nine constructors for.
 */
function isComplete(Kind: Constructor): boolean {
  return (
    (RELY_ON_TYPED_PARENT || (ELEMENT_TYPES.every((type) => globalObject[type + 'Array']) && hasIntrinsic(Kind))) &&
    new Kind(probeIterable(1))[0] === 1 &&
    new Kind(1.5).length + new Kind(null).length === 1
  );
}

export const feature = constructorFeature(
  () => globalObject,
  'Int8Array',
  () => typedArrayConstructor('Int8'),
  isComplete
);

export function install(feature: Feature): void {
  if (findWorking(feature)) return;
  // If these constructors fail their trial, other features must stop using them too.
  for (const type of ELEMENT_TYPES) beforeChange(ownConstructors, type + 'Array');
  const parent = findIntrinsic();
  if (!RELY_ON_TYPED_PARENT) completeIntrinsic(parent.prototype);
  for (const type of ELEMENT_TYPES) {
    const name = type + 'Array';
    const kind = !RELY_ON_TYPED_PARENT && nativeKinds[name];
    if (kind) {
      adoptNativeKind(kind.Native, parent);
      if (!HasOwnProperty(kind.Native.prototype, 'BYTES_PER_ELEMENT'))
        defineConstant(kind.Native.prototype, 'BYTES_PER_ELEMENT', ELEMENT_SIZES[type]);
    }
    if (!kind || !hasFixedConstructors) replaceConstructor(name, typedArrayConstructor(type));
  }
}

function kindPonyfill(type: string): Unchecked {
  return findWorking(feature) ? globalObject[type + 'Array'] : attempt(typedArrayConstructor, type);
}

/**
 * A typed array of Int8.
 * @example new Int8Array([7])[0]; // 7
 */
const Int8ArrayPonyfill: TypedArrayClass<Int8ArrayConstructor> = kindPonyfill('Int8');
type Int8ArrayPonyfill = Int8Array;
export { Int8ArrayPonyfill as Int8Array };

/**
 * A typed array of Uint8.
 * @example new Uint8Array([7])[0]; // 7
 */
const Uint8ArrayPonyfill: TypedArrayClass<Uint8ArrayConstructor> = kindPonyfill('Uint8');
type Uint8ArrayPonyfill = Uint8Array;
export { Uint8ArrayPonyfill as Uint8Array };

/**
 * A typed array of Uint8Clamped.
 * @example new Uint8ClampedArray([7])[0]; // 7
 */
const Uint8ClampedArrayPonyfill: TypedArrayClass<Uint8ClampedArrayConstructor> = kindPonyfill('Uint8Clamped');
type Uint8ClampedArrayPonyfill = Uint8ClampedArray;
export { Uint8ClampedArrayPonyfill as Uint8ClampedArray };

/**
 * A typed array of Int16.
 * @example new Int16Array([7])[0]; // 7
 */
const Int16ArrayPonyfill: TypedArrayClass<Int16ArrayConstructor> = kindPonyfill('Int16');
type Int16ArrayPonyfill = Int16Array;
export { Int16ArrayPonyfill as Int16Array };

/**
 * A typed array of Uint16.
 * @example new Uint16Array([7])[0]; // 7
 */
const Uint16ArrayPonyfill: TypedArrayClass<Uint16ArrayConstructor> = kindPonyfill('Uint16');
type Uint16ArrayPonyfill = Uint16Array;
export { Uint16ArrayPonyfill as Uint16Array };

/**
 * A typed array of Int32.
 * @example new Int32Array([7])[0]; // 7
 */
const Int32ArrayPonyfill: TypedArrayClass<Int32ArrayConstructor> = kindPonyfill('Int32');
type Int32ArrayPonyfill = Int32Array;
export { Int32ArrayPonyfill as Int32Array };

/**
 * A typed array of Uint32.
 * @example new Uint32Array([7])[0]; // 7
 */
const Uint32ArrayPonyfill: TypedArrayClass<Uint32ArrayConstructor> = kindPonyfill('Uint32');
type Uint32ArrayPonyfill = Uint32Array;
export { Uint32ArrayPonyfill as Uint32Array };

/**
 * A typed array of Float32.
 * @example new Float32Array([7])[0]; // 7
 */
const Float32ArrayPonyfill: TypedArrayClass<Float32ArrayConstructor> = kindPonyfill('Float32');
type Float32ArrayPonyfill = Float32Array;
export { Float32ArrayPonyfill as Float32Array };

/**
 * A typed array of Float64.
 * @example new Float64Array([7])[0]; // 7
 */
const Float64ArrayPonyfill: TypedArrayClass<Float64ArrayConstructor> = kindPonyfill('Float64');
type Float64ArrayPonyfill = Float64Array;
export { Float64ArrayPonyfill as Float64Array };
