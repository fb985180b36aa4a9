import { ASSUME_COLLECTIONS } from '../host/assumptions';
import { attempt } from '../host/attempt';
import { classOf, createObject, isArray, isNativeFunction } from '../host/natives';
import { defineDataProperty } from '../operations/objects';
import { attachSlots, getSlots } from '../operations/slots';
import { IsObject } from '../operations/testing';
import type { Callable } from '../types/internal';

const KIND = 'RawJSON';

/** A WeakSet leaves no property to be listed. Slots serve where there is none. */
const brand = attempt(() => (ASSUME_COLLECTIONS || isNativeFunction(WeakSet) ? new WeakSet() : undefined));

let isAnyRaw = false;

export function createRaw(rawJSON: string): object {
  const owner = createObject(null);
  owner.rawJSON = rawJSON;
  if (ASSUME_COLLECTIONS || brand) brand!.add(owner);
  else attachSlots({ kind: KIND, owner });
  isAnyRaw = true;
  return Object.freeze(owner);
}

export function isRaw(value: unknown): value is { rawJSON: string } {
  return IsObject(value) && (ASSUME_COLLECTIONS || brand ? brand!.has(value) : !!getSlots(value, KIND));
}

/** Stands in for a list of keys, which cannot be passed beside a function. */
function keepOnly(keys: unknown[]): Callable {
  return (_key, value) => {
    if (
      isRaw(value) ||
      typeof value !== 'object' ||
      !value ||
      ['Array', 'Number', 'String', 'Boolean'].indexOf(classOf(value)) >= 0
    )
      return value;
    const kept = createObject(null);
    for (const key of keys)
      if (['String', 'Number'].indexOf(classOf(key)) >= 0) defineDataProperty(kept, String(key), value[String(key)]);
    return kept;
  };
}

/** Teaches a `stringify` about raw values. Until one has been made, it has nothing to do. */
export function withRawValues(native: Callable): Callable {
  return function stringify(value: unknown, replacer: unknown, space: unknown): unknown {
    if (!isAnyRaw) return native(value, replacer, space);
    // `keepOnly` makes copies, in which the native would not see a cycle.
    if (isArray(replacer)) native(value, replacer);
    const replace = isArray(replacer) ? keepOnly(replacer) : replacer;
    const placeholder = 'raw' + Math.random();
    const texts: string[] = [];
    const json = native(
      value,
      function (this: unknown, key: string, member: unknown) {
        const result = typeof replace === 'function' ? replace.call(this, key, member) : member;
        return isRaw(result) && texts.push(result.rawJSON) ? placeholder : result;
      },
      space
    );
    return texts.length
      ? json
          .split('"' + placeholder + '"')
          .map((piece: string, index: number) => piece + (texts[index] || ''))
          .join('')
      : json;
  };
}
