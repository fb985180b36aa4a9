import { arrayBufferConstructor, bytesOf, dropOwnMethods, isArrayBuffer } from './buffers';
import { ELEMENT_SIZES, GetValueFromBuffer, SetValueInBuffer } from './codec';
import { findIntrinsic } from './intrinsic';
import { namedTypedArrayConstructors, passingReceiver } from './named';
import { ownConstructors, toElementSource } from './species';
import { elementSize, nativeKinds, typedArrayName, ValidateTypedArray } from './views';
import { ASSUME_RENAMING, ASSUME_V8, RELY_ON_TYPED_PARENT } from '../../host/assumptions';
import { throws } from '../../host/attempt';
import { rangeError } from '../../host/errors';
import { globalObject } from '../../host/global';
import { classOf, createObject, defineProperty } from '../../host/natives';
import { adoptPrototype, changePrototype, instanceFor } from '../../host/prototypes';
import { defineConstant, defineConstructor, defineMethod, defineValue } from '../../install/define';
import { requireFreshReceiver } from '../../install/wrap';
import { LengthOfArrayLike } from '../../operations/arrays';
import { ToIndex, ToNumber } from '../../operations/conversion';
import { attachSlots, SLOTS } from '../../operations/slots';
import { isTrueObject } from '../../operations/testing';
import type { AnyObject, Unchecked } from '../../types/internal';

/** One pair of accessors for each index, shared by all emulated typed arrays. */
const elementAccessors: PropertyDescriptor[] = [];

function elementAccessor(index: number): PropertyDescriptor {
  return (elementAccessors[index] ||= {
    enumerable: true,
    get(this: AnyObject) {
      const { bytes, byteOffset, type } = this[SLOTS];
      return GetValueFromBuffer(bytes, byteOffset + index * ELEMENT_SIZES[type], type, true);
    },
    set(this: AnyObject, value: unknown) {
      const { bytes, byteOffset, type } = this[SLOTS];
      SetValueInBuffer(bytes, byteOffset + index * ELEMENT_SIZES[type], type, ToNumber(value), true);
    },
  });
}

function emulateView(owner: object, type: string, buffer: AnyObject, byteOffset: number, length: number): AnyObject {
  const byteLength = length * ELEMENT_SIZES[type];
  attachSlots({
    kind: 'TypedArray',
    owner,
    name: type + 'Array',
    type,
    buffer,
    bytes: bytesOf(buffer),
    byteOffset,
    byteLength,
    length,
  });
  for (let index = 0; index < length; index++) defineProperty(owner, index, elementAccessor(index));
  return owner;
}

/**
 * Returns the offset and the length.
 * https://tc39.es/ecma262/#sec-initializetypedarrayfromarraybuffer
 */
function rangeInBuffer(buffer: AnyObject, byteOffset: unknown, length: unknown, name: string): [number, number] {
  const size = elementSize(name);
  const offset = ToIndex(byteOffset, name, 'the offset');
  if (offset % size) throw rangeError(name, 'the offset is not a multiple of ' + size);
  const count = length === undefined ? (buffer.byteLength - offset) / size : ToIndex(length, name, 'the length');
  if (count < 0 || count % 1 || offset + count * size > buffer.byteLength)
    throw rangeError(name, 'the length does not fit the buffer');
  return [offset, count];
}

/** The `of` and `from` of JavaScriptCore and JerryScript work only on a native constructor. */
function forwardStatics(Kind: object, Native: AnyObject): void {
  ['from', 'of'].forEach((name) => {
    function forward(this: Unchecked): unknown {
      const array = Native[name].apply(Native, arguments);
      return this === Kind ? array : new this(array);
    }
    const from = function (this: unknown, _source: unknown): unknown {
      return forward.apply(this, arguments as never);
    };
    defineMethod(Kind, name, name === 'of' ? forward : from);
  });
}

function createKind(type: string): unknown {
  const name = type + 'Array';
  const size = ELEMENT_SIZES[type];
  const Native = RELY_ON_TYPED_PARENT ? globalObject[name] : nativeKinds[name]?.Native;
  const parent = findIntrinsic();

  function createView(receiver: object, buffer: AnyObject, offset: number, length: number): AnyObject {
    if (RELY_ON_TYPED_PARENT) return adoptPrototype(new Native(buffer, offset, length), receiver);
    if (!Native) return emulateView(instanceFor(receiver, prototype), type, buffer, offset, length);
    // Node 0.10 refuses an empty view at the end of a buffer.
    const view =
      length || !throws(() => new Native(buffer, offset, 0)) ? new Native(buffer, offset, length) : new Native(0);
    return adoptPrototype(dropOwnMethods(view), receiver);
  }

  const allocate = (receiver: object, length: number): AnyObject =>
    createView(receiver, new (RELY_ON_TYPED_PARENT ? ArrayBuffer : arrayBufferConstructor())(length * size), 0, length);

  /** https://tc39.es/ecma262/#sec-typedarray */
  function construct(receiver: object, source: unknown, byteOffset: unknown, length: unknown): object {
    requireFreshReceiver(receiver, name);
    if (!isTrueObject(source)) return allocate(receiver, ToIndex(source, name, 'the length'));
    const isTyped = typedArrayName(source);
    if (!isTyped && (isArrayBuffer(source) || classOf(source) === 'SharedArrayBuffer')) {
      const range = rangeInBuffer(source, byteOffset, length, name);
      return createView(receiver, source, range[0], range[1]);
    }
    if (RELY_ON_TYPED_PARENT) return adoptPrototype(new Native(source), receiver);
    const list = isTyped ? source : toElementSource(source, name);
    const count = isTyped ? ValidateTypedArray(list, name) : LengthOfArrayLike(list);
    const array = allocate(receiver, count);
    // The engine's `set` is faster, and Nashorn overflows its stack when a loop fills a Uint8ClampedArray.
    const set = nativeKinds[name]?.set;
    const target = set ? [] : array;
    for (let index = 0; index < count; index++) target[index] = ToNumber(list[index]);
    if (set && count) set.call(array, target);
    return array;
  }

  const Kind = ASSUME_RENAMING ? passingReceiver(construct) : namedTypedArrayConstructors(construct)[name];
  const prototype: object = RELY_ON_TYPED_PARENT || Native ? Native.prototype : createObject(parent.prototype);
  if (!RELY_ON_TYPED_PARENT && !Native) {
    defineValue(prototype, 'constructor', Kind);
    defineConstant(prototype, 'BYTES_PER_ELEMENT', size);
  }
  defineConstant(Kind, 'BYTES_PER_ELEMENT', size);
  changePrototype?.(Kind, parent);
  defineConstructor(Kind, name, prototype);
  if (!ASSUME_V8 && Native?.of && throws(() => (Kind as Unchecked).of())) forwardStatics(Kind, Native);
  return Kind;
}

/**
 * esfill's constructor for one type of typed array. It wraps the engine's if there is one, and is fully emulated
 * otherwise.
 */
export function typedArrayConstructor(type: string): Unchecked {
  const name = type + 'Array';
  ownConstructors[name] ||= createKind(type);
  return ownConstructors[name];
}
