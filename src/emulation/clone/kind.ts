import { findConstructor } from '../../host/global';
import { classOf, getPrototypeOf, isArray, isNativeFunction } from '../../host/natives';
import { TO_STRING_TAG } from '../../host/symbols';
import { BOXES, inheritsFrom, isInstanceOf, isOfKind } from '../../operations/kinds';
import { HasOwnProperty } from '../../operations/objects';
import { getSlots, SLOTS } from '../../operations/slots';
import type { AnyObject, Unchecked } from '../../types/internal';
import { isArrayBuffer } from '../binary/buffers';
import { typedArrayName } from '../binary/views';

/** For each kind that is no box, a method or getter that refuses all other kinds. */
const CHECKED_BY: Record<string, string> = {
  Map: 'has',
  Set: 'has',
  Date: 'getTime',
  RegExp: 'source',
};

/** These have no such method on every engine. */
const TOLD_BY_ANCESTRY = ['DOMException', 'File', 'Blob', 'ImageData'];

/** The root of every chain is some realm's Object. */
const isBuiltInClass = (constructor: Unchecked): boolean =>
  typeof constructor === 'function' &&
  !!getPrototypeOf(constructor.prototype || Object.prototype) &&
  isNativeFunction(constructor);

/** Of the language's kinds that cannot be cloned, those that no global is named after. */
const isOpaque = (tag: string): boolean => tag.indexOf('Generator') >= 0 || tag.indexOf('Iterator') >= 0;

const isView = (value: object): boolean =>
  !!getSlots(value, 'DataView') || findConstructor('ArrayBuffer')?.isView?.(value);

function kindOfTagged(value: AnyObject, tag: string): string {
  const name = classOf(value);
  // An engine that takes no notice of tags has told the truth.
  if (name !== 'Object' && name !== tag && typeof value[TO_STRING_TAG] === 'string') return name;
  const isKind = (kind: string): boolean => isOfKind(value, kind, CHECKED_BY[kind] || 'valueOf');
  // A check that fails is slow, and most tags are true.
  if (HasOwnProperty(CHECKED_BY, tag) && isKind(tag)) return tag;
  const found =
    typedArrayName(value) ||
    (isArrayBuffer(value) && 'ArrayBuffer') ||
    (isView(value) && 'DataView') ||
    Object.keys(CHECKED_BY).concat(BOXES).filter(isKind)[0] ||
    TOLD_BY_ANCESTRY.filter((kind) => isInstanceOf(value, kind))[0] ||
    (isInstanceOf(value, 'Error') && 'stack' in value && 'Error');
  if (found) return found;
  // Copying the properties of a built-in would lose its contents in silence, so it keeps a name that is refused.
  const isBuiltIn =
    isOpaque(tag) ||
    value[SLOTS]?.owner === value ||
    inheritsFrom(value, (constructor) => isBuiltInClass(constructor) || constructor === findConstructor(tag));
  return isBuiltIn ? 'built-in ' + tag : 'Object';
}

/** What an object is to the engine or the host, whatever realm it is from and whatever tag a program has given it. */
export function kindOf(value: AnyObject): string {
  if (isArray(value)) return 'Array';
  return TO_STRING_TAG in value ? kindOfTagged(value, String(value[TO_STRING_TAG])) : classOf(value);
}
