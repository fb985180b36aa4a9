import { classOf, defineProperty, enumerableKeys, isExtensible } from '../host/natives';
import type { AnyObject, Unchecked } from '../types/internal';

/** esfill's hidden data on an object: its serial number, and its value in each weak collection. */
export interface Tag {
  owner: object;
  serial: number;
  [id: string]: unknown;
}

/** Keeps the tags and symbols of two copies of esfill apart. */
export const COPY_ID = (Math.random() * 4e9) >>> 0;

const TAG_NAME = 'tag' + COPY_ID + '\ufe0d';

/**
 * On old V8, a string that has been used as a key is several times faster to look up. Another copy of esfill may hide
 * it from `Object.keys`.
 */
const TAG = enumerableKeys({ [TAG_NAME]: 0 })[0] || TAG_NAME;
let tagCount = 0;

export function findTag(value: Unchecked): Tag | undefined {
  try {
    const tag = value && value[TAG];
    return tag && tag.owner === value ? tag : undefined;
  } catch {
    // The object belongs to another origin.
  }
}

/** Returns undefined for an object that cannot be tagged, such as a frozen object or some host objects. */
export function ensureTag(object: AnyObject): Tag | undefined {
  // This inlines `findTag` and `attempt`, because it runs for each new key and calls are slow on interpreters.
  try {
    const found = object[TAG];
    if (found && found.owner === object) return found;
    // A window must stay the same key after it navigates, when it loses all its properties.
    if (!isExtensible(object) || ('window' in object && classOf(object) !== 'Object' && object.window === object))
      return undefined;
    const tag = { owner: object, serial: ++tagCount };
    defineProperty(object, TAG, { value: tag });
    // A host object may ignore the definition.
    if (object[TAG] === tag) return tag;
  } catch {
    // A host object may also throw.
  }
}
