import { ASSUME_TYPED_ARRAYS } from '../../host/assumptions';
import { findConstructor } from '../../host/global';
import { classOf, getPrototypeOf, isArray, isNativeFunction } from '../../host/natives';
import { TO_STRING_TAG } from '../../host/symbols';
import { BOXES, inheritsFrom, isInstanceOf, isOfKind } from '../../operations/kinds';
import { HasOwnProperty } from '../../operations/objects';
import { getSlots, SLOTS } from '../../operations/slots';
import type { AnyObject, Unchecked } from '../../types/internal';
import { isArrayBuffer } from '../binary/buffers';
import { typedArrayName } from '../binary/views';

/** For each class that is not a boxed primitive, a method or getter that throws on objects of any other class. */
const CHECKED_BY: Record<string, string> = {
  Map: 'has',
  Set: 'has',
  Date: 'getTime',
  RegExp: 'source',
};

/** Not every engine has such a method for these, so they are recognized by their prototype chain. */
const TOLD_BY_ANCESTRY = ['DOMException', 'File', 'Blob', 'ImageData'];

/** The root of every chain is some realm's Object. */
const isBuiltInClass = (constructor: Unchecked): boolean =>
  typeof constructor === 'function' &&
  !!getPrototypeOf(constructor.prototype || Object.prototype) &&
  isNativeFunction(constructor);

/** Matches the built-in types that cannot be cloned and have no global constructor. */
const isOpaque = (tag: string): boolean => tag.indexOf('Generator') >= 0 || tag.indexOf('Iterator') >= 0;

const isView = (value: object): boolean =>
  ASSUME_TYPED_ARRAYS
    ? ArrayBuffer.isView(value)
    : !!getSlots(value, 'DataView') || findConstructor('ArrayBuffer')?.isView?.(value);

const kindOfBinary = (value: object): string | false =>
  typedArrayName(value) || (isArrayBuffer(value) && 'ArrayBuffer') || (isView(value) && 'DataView');

function kindOfTagged(value: AnyObject, tag: string): string {
  const name = classOf(value);
  // An engine that ignores Symbol.toStringTag has reported the real class.
  if (name !== 'Object' && name !== tag && typeof value[TO_STRING_TAG] === 'string') return name;
  const isKind = (kind: string): boolean => isOfKind(value, kind, CHECKED_BY[kind] || 'valueOf');
  // A failing check is slow, and most tags are accurate, so the tag's own class is tried first.
  if (HasOwnProperty(CHECKED_BY, tag) && isKind(tag)) return tag;
  const found =
    kindOfBinary(value) ||
    Object.keys(CHECKED_BY).concat(BOXES).filter(isKind)[0] ||
    TOLD_BY_ANCESTRY.filter((kind) => isInstanceOf(value, kind))[0] ||
    (isInstanceOf(value, 'Error') && 'stack' in value && 'Error');
  if (found) return found;
  // Copying a built-in's properties would silently lose its contents, so this returns a name that the caller rejects.
  const isBuiltIn =
    isOpaque(tag) ||
    value[SLOTS]?.owner === value ||
    inheritsFrom(value, (constructor) => isBuiltInClass(constructor) || constructor === findConstructor(tag));
  return isBuiltIn ? 'built-in ' + tag : 'Object';
}

/** Returns an object's real built-in class, even if it comes from another realm or has a custom Symbol.toStringTag. */
export function kindOf(value: AnyObject): string {
  if (isArray(value)) return 'Array';
  if (TO_STRING_TAG in value) return kindOfTagged(value, String(value[TO_STRING_TAG]));
  const name = classOf(value);
  // Qt 5.9 gives buffers and views the class of a plain object.
  return (!ASSUME_TYPED_ARRAYS && name === 'Object' && 'byteLength' in value && kindOfBinary(value)) || name;
}
