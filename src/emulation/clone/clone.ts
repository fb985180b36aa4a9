import { kindOf } from './kind';
import { typedArrayName } from '../binary/views';
import { BOXES, NATIVE_ERRORS } from '../../operations/kinds';
import { regExpSlots, sourceOf } from '../regexp/create';
import { flagsOf } from '../regexp/flags';
import { ASSUME_NAMED_GROUPS } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { isDetached } from '../../host/detach';
import { findConstructor, globalObject } from '../../host/global';
import { hasNativeSymbols, isSymbolKey } from '../../host/symbols';
import { defineValue } from '../../install/define';
import { CreateDataPropertyOrThrow, enumerableNames, HasOwnProperty } from '../../operations/objects';
import { IsObject, IsSymbol } from '../../operations/testing';
import type { AnyObject } from '../../types/internal';

/** Old WebKit's ImageData is not a constructor. */
function createImageData(width: number, height: number): AnyObject {
  return (
    attempt(() => new globalObject.ImageData(width, height)) ||
    globalObject.document.createElement('canvas').getContext('2d').createImageData(width, height)
  );
}

/** `seen` is an empty Map, and `refuse` makes the error for what cannot be cloned. */
export function cloneValue(root: unknown, seen: Map<unknown, unknown>, refuse: (what: string) => Error): unknown {
  /** Creates the copy without its contents, because they may refer back to it. */
  function shellOf(value: AnyObject, kind: string): AnyObject {
    if (kind === 'Object') return {};
    if (kind === 'Array') return new Array(value.length);
    const Kind = findConstructor(kind);
    if (kind === 'Map' || kind === 'Set') return new (Kind || value.constructor)();
    if (kind === 'Date') return new Kind(Kind.prototype.getTime.call(value));
    if (BOXES.indexOf(kind) >= 0) return Object(Kind.prototype.valueOf.call(value));
    // The engine's own copy of a pattern would lose an emulated flag or group name.
    if (kind === 'RegExp')
      return ASSUME_NAMED_GROUPS
        ? new Kind(value)
        : new (regExpSlots(value)?.Creator || Kind)(sourceOf(value), flagsOf(value));
    if (kind === 'Error')
      return new globalObject[NATIVE_ERRORS.indexOf(value.name) < 0 ? kind : value.name](
        HasOwnProperty(value, 'message') ? value.message : undefined
      );
    if (kind === 'DOMException') return new Kind(value.message, value.name);
    if (kind === 'ArrayBuffer' && !isDetached(value as ArrayBuffer)) {
      const buffer = value.resizable
        ? new Kind(value.byteLength, { maxByteLength: value.maxByteLength })
        : new Kind(value.byteLength);
      new Uint8Array(buffer).set(new Uint8Array(value as ArrayBuffer));
      return buffer;
    }
    if (kind === 'DataView' || typedArrayName(value))
      return new Kind(clone(value.buffer), value.byteOffset, kind === 'DataView' ? value.byteLength : value.length);
    if (kind === 'Blob') return Kind.prototype.slice.call(value, 0, value.size, value.type);
    if (kind === 'ImageData') {
      const image = createImageData(value.width, value.height);
      image.data.set(value.data);
      return image;
    }
    const file = kind === 'File' && attempt(() => new Kind([value], value.name, value));
    if (file) return file;
    throw refuse('a ' + kind);
  }

  function fill(copy: AnyObject, value: AnyObject, kind: string): void {
    if (kind === 'Object' || kind === 'Array') {
      for (const key of enumerableNames(value))
        if (HasOwnProperty(value, key) && (hasNativeSymbols || !isSymbolKey(key)))
          CreateDataPropertyOrThrow(copy, key, clone(value[key]));
    } else if (kind === 'Map' || kind === 'Set') {
      // The members are listed first, because a getter in one of them may change the collection.
      const members: unknown[] = [];
      copy.forEach.call(value, (member: unknown, key: unknown) => members.push(key, member));
      for (let index = 0; index < members.length; index += 2)
        (copy.set || copy.add).call(copy, clone(members[index]), clone(members[index + 1]));
    } else if (kind === 'Error' || kind === 'DOMException') {
      if (HasOwnProperty(value, 'cause')) defineValue(copy, 'cause', clone(value.cause));
      attempt(() => defineValue(copy, 'stack', value.stack));
    }
  }

  function clone(value: unknown): unknown {
    if (typeof value === 'function') throw refuse('a function');
    if (IsSymbol(value)) throw refuse('a symbol');
    if (!IsObject(value)) return value;
    const known = seen.get(value);
    if (known) return known;
    const kind = kindOf(value);
    const copy = shellOf(value, kind);
    seen.set(value, copy);
    fill(copy, value, kind);
    return copy;
  }

  return clone(root);
}
