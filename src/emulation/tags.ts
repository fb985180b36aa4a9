import { classOf, defineProperty, enumerableKeys, isExtensible } from '../host/natives';
import type { AnyObject, Unchecked } from '../types/internal';

/** What esfill knows of an object: its serial number, and its value in each weak collection. */
export interface Tag {
  owner: object;
  serial: number;
  [id: string]: unknown;
}

/** Keeps the tags and symbols of two copies of esfill apart. */
export const COPY_ID = (Math.random() * 4e9) >>> 0;

const TAG_NAME = 'tag' + COPY_ID + '\ufe0d';

/** A name that has been a key is several times faster to look up on old V8. Another copy's `Object.keys` hides it. */
const TAG = enumerableKeys({ [TAG_NAME]: 0 })[0] || TAG_NAME;
let tagCount = 0;

export function findTag(value: Unchecked): Tag | undefined {
  try {
    const tag = value && value[TAG];
    return tag && tag.owner === value ? tag : undefined;
  } catch {
    // Another origin's object.
  }
}

/** Gives nothing for an object that takes no tag: one that is frozen, or some of the host's. */
export function ensureTag(object: AnyObject): Tag | undefined {
  // `findTag` and `attempt` written out: each new key comes here, and an interpreter pays for each call.
  try {
    const found = object[TAG];
    if (found && found.owner === object) return found;
    // A window stays the same key when its page, with all its properties, goes.
    if (!isExtensible(object) || ('window' in object && classOf(object) !== 'Object' && object.window === object))
      return undefined;
    const tag = { owner: object, serial: ++tagCount };
    defineProperty(object, TAG, { value: tag });
    // A host's object may ignore that.
    if (object[TAG] === tag) return tag;
  } catch {
    // Or refuse it.
  }
}
