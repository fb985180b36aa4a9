import type { Callable } from '../../types/internal';

type Construct = (receiver: object, source: unknown, byteOffset: unknown, length: unknown) => object;

/** Programs read `constructor.name`, and on old engines only the source can set it. */
export function namedTypedArrayConstructors(construct: Construct): Record<string, Callable> {
  return {
    Int8Array: function Int8Array(source, byteOffset, length) {
      return construct(this, source, byteOffset, length);
    },
    Uint8Array: function Uint8Array(source, byteOffset, length) {
      return construct(this, source, byteOffset, length);
    },
    Uint8ClampedArray: function Uint8ClampedArray(source, byteOffset, length) {
      return construct(this, source, byteOffset, length);
    },
    Int16Array: function Int16Array(source, byteOffset, length) {
      return construct(this, source, byteOffset, length);
    },
    Uint16Array: function Uint16Array(source, byteOffset, length) {
      return construct(this, source, byteOffset, length);
    },
    Int32Array: function Int32Array(source, byteOffset, length) {
      return construct(this, source, byteOffset, length);
    },
    Uint32Array: function Uint32Array(source, byteOffset, length) {
      return construct(this, source, byteOffset, length);
    },
    Float32Array: function Float32Array(source, byteOffset, length) {
      return construct(this, source, byteOffset, length);
    },
    Float64Array: function Float64Array(source, byteOffset, length) {
      return construct(this, source, byteOffset, length);
    },
  };
}

/** The same, for an engine on which a function's name can be changed. */
export function passingReceiver(construct: Construct): Callable {
  return function (source, byteOffset, length) {
    return construct(this, source, byteOffset, length);
  };
}
