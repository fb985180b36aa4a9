import type { Bytes } from './codec';
import { ASSUME_TYPED_ARRAYS, RELY_ON_TYPED_GETTERS } from '../../host/assumptions';
import { attempt, throws } from '../../host/attempt';
import { rangeError, typeError } from '../../host/errors';
import { findConstructor } from '../../host/global';
import { classOf, getOwnPropertyDescriptor, getPrototypeOf } from '../../host/natives';
import { once } from '../../host/once';
import { adoptPrototype, instanceFor } from '../../host/prototypes';
import { defineClass, defineGetter } from '../../install/define';
import { requireFreshReceiver, wrapConstructor } from '../../install/wrap';
import { ToIndex, toRelativeEnd, toRelativeIndex } from '../../operations/conversion';
import { fillRange } from '../../operations/lists';
import { HasOwnProperty, SpeciesConstructor } from '../../operations/objects';
import { attachSlots, getSlots, RequireInternalSlot, type Slots, SLOTS } from '../../operations/slots';
import { IsObject } from '../../operations/testing';
import type { AnyObject, Unchecked } from '../../types/internal';

const NativeArrayBuffer = findConstructor('ArrayBuffer');
const NativeUint8Array = findConstructor('Uint8Array');

const getByteLength = attempt(() => getOwnPropertyDescriptor(NativeArrayBuffer.prototype, 'byteLength')!.get);

interface BufferSlots extends Slots {
  bytes: Bytes;
}

/** Above this size, a buffer that is stored in a plain array would crash the engine instead of throwing. */
const MAX_EMULATED_BYTES = 0x4000000;

export function isArrayBuffer(value: unknown): value is AnyObject {
  if (!ASSUME_TYPED_ARRAYS && !NativeArrayBuffer) return !!getSlots(value, 'ArrayBuffer');
  if (!IsObject(value) || !('byteLength' in value)) return false;
  if (RELY_ON_TYPED_GETTERS) return !throws(() => getByteLength!.call(value));
  // Duktape's getter accepts views too.
  if (getByteLength) return !NativeArrayBuffer.isView?.(value) && !throws(() => getByteLength.call(value));
  // An object gets this class name just by inheriting from the prototype.
  return classOf(value) === 'ArrayBuffer' && !throws(() => value.byteLength.toFixed());
}

export function bytesOf(buffer: AnyObject): Bytes {
  return ASSUME_TYPED_ARRAYS || NativeArrayBuffer ? new NativeUint8Array(buffer) : buffer[SLOTS].bytes;
}

/** Node 0.10 puts methods on each instance, where they hide the prototype's. Its `slice` does not even copy. */
export function dropOwnMethods<T extends AnyObject>(instance: T): T {
  if (HasOwnProperty(instance, 'slice'))
    for (const name of ['slice', 'set', 'subarray']) if (name in getPrototypeOf(instance)) delete instance[name];
  return instance;
}

/** https://tc39.es/ecma262/#sec-arraybuffer-length */
function ArrayBuffer(this: object, length: unknown): object {
  requireFreshReceiver(this, 'ArrayBuffer');
  const byteLength = ToIndex(length, 'ArrayBuffer', 'the length');
  if (ASSUME_TYPED_ARRAYS) return adoptPrototype(new NativeArrayBuffer(byteLength), this);
  if (byteLength > (NativeArrayBuffer ? 0x7fffffff : MAX_EMULATED_BYTES))
    throw rangeError('ArrayBuffer', 'the length is too large');
  if (NativeArrayBuffer) return adoptPrototype(dropOwnMethods(new NativeArrayBuffer(byteLength)), this);
  const bytes = fillRange([], byteLength, 0, 0, undefined) as Bytes;
  return attachSlots<BufferSlots>({ kind: 'ArrayBuffer', owner: instanceFor(this, ArrayBuffer.prototype), bytes })
    .owner;
}

/** https://tc39.es/ecma262/#sec-arraybuffer.prototype.slice */
export function sliceBuffer(this: unknown, start: unknown, end: unknown): unknown {
  const method = 'ArrayBuffer.prototype.slice';
  if (!isArrayBuffer(this)) throw typeError(method, 'the receiver is not an ArrayBuffer');
  const source = bytesOf(this);
  const first = toRelativeIndex(start, source.length);
  const length = Math.max(toRelativeEnd(end, source.length) - first, 0);
  const result = new (SpeciesConstructor(this, arrayBufferConstructor(), method))(length);
  if (!isArrayBuffer(result) || result === this || result.byteLength < length)
    throw typeError(method, 'the species did not make a new buffer of that length');
  const target = bytesOf(result);
  for (let index = 0; index < length; index++) target[index] = source[first + index];
  return result;
}

function emulate(): unknown {
  defineClass(ArrayBuffer, 'ArrayBuffer', { slice: sliceBuffer });
  defineGetter(ArrayBuffer.prototype, 'byteLength', function () {
    return RequireInternalSlot<BufferSlots>(this, 'ArrayBuffer', 'byteLength').bytes.length;
  });
  return ArrayBuffer;
}

/** esfill's ArrayBuffer. It wraps the engine's if there is one, and is fully emulated otherwise. */
export const arrayBufferConstructor = once((): Unchecked =>
  ASSUME_TYPED_ARRAYS || NativeArrayBuffer ? wrapConstructor(ArrayBuffer, NativeArrayBuffer, 'ArrayBuffer') : emulate()
);
