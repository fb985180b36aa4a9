import { bytesOf, isArrayBuffer } from './buffers';
import { ELEMENT_SIZES, GetValueFromBuffer, SetValueInBuffer } from './codec';
import { ELEMENT_TYPES, VIEW_FIELDS, type ViewSlots } from './views';
import { ASSUME_TYPED_ARRAYS } from '../../host/assumptions';
import { rangeError, typeError } from '../../host/errors';
import { findConstructor } from '../../host/global';
import { adoptPrototype } from '../../host/prototypes';
import { defineClass, defineConstructor, defineGetter, defineMethod } from '../../install/define';
import { requireFreshReceiver } from '../../install/wrap';
import { ToIndex, ToNumber } from '../../operations/conversion';
import { attachSlots, RequireInternalSlot, requireNew } from '../../operations/slots';
import type { AnyObject, Constructor } from '../../types/internal';

function viewSlots(view: unknown, method: string): ViewSlots {
  return RequireInternalSlot(view, 'DataView', method);
}

/** https://tc39.es/ecma262/#sec-dataview-buffer-byteoffset-bytelength */
function DataView(this: object, buffer: unknown): void {
  requireNew(this, DataView, 'DataView');
  if (!isArrayBuffer(buffer)) throw typeError('DataView', 'the buffer is not an ArrayBuffer');
  const bytes = bytesOf(buffer);
  const byteOffset = ToIndex(arguments[1], 'DataView', 'the offset');
  const available = bytes.length - byteOffset;
  const byteLength =
    arguments[2] === undefined || available < 0 ? available : ToIndex(arguments[2], 'DataView', 'the length');
  if (available < 0 || byteLength > available) throw rangeError('DataView', 'the view does not fit the buffer');
  attachSlots({ kind: 'DataView', owner: this, buffer, bytes, byteOffset, byteLength });
}

function defineAccess(prototype: object, type: string): void {
  function locate(slots: ViewSlots, index: number, method: string): number {
    if (index + ELEMENT_SIZES[type] > slots.byteLength) throw rangeError(method, 'the offset is out of range');
    return slots.byteOffset + index;
  }

  const getter = 'DataView.prototype.get' + type;
  defineMethod(prototype, 'get' + type, function (byteOffset: unknown) {
    const slots = viewSlots(this, 'get' + type);
    return GetValueFromBuffer(
      slots.bytes,
      locate(slots, ToIndex(byteOffset, getter, 'the offset'), getter),
      type,
      !!arguments[1]
    );
  });

  const setter = 'DataView.prototype.set' + type;
  defineMethod(prototype, 'set' + type, function (byteOffset: unknown, value: unknown) {
    const slots = viewSlots(this, 'set' + type);
    const index = ToIndex(byteOffset, setter, 'the offset');
    const number = ToNumber(value);
    SetValueInBuffer(slots.bytes, locate(slots, index, setter), type, number, !!arguments[2]);
  });
}

/** PhantomJS's DataView is not a function, and Safari's before 14 treats a length of `undefined` as 0. */
function wrapNative(Native: Constructor): unknown {
  function DataView(this: object, buffer: AnyObject): object {
    requireFreshReceiver(this, 'DataView');
    const offset = ToIndex(arguments[1], 'DataView', 'the offset');
    return adoptPrototype(
      new Native(buffer, offset, arguments[2] === undefined ? buffer.byteLength - offset : arguments[2]),
      this
    );
  }
  return defineConstructor(DataView, 'DataView', Native.prototype);
}

export function createDataView(): unknown {
  const Native = findConstructor('DataView');
  if (ASSUME_TYPED_ARRAYS || Native) return wrapNative(Native);
  const prototype = defineClass(DataView, 'DataView', {});
  VIEW_FIELDS.slice(0, 3).forEach((field) =>
    defineGetter(prototype, field, function () {
      return (viewSlots(this, field) as AnyObject)[field];
    })
  );
  for (const type of ELEMENT_TYPES) if (type !== 'Uint8Clamped') defineAccess(prototype, type);
  return DataView;
}
