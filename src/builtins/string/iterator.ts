import { makesIterator } from '../../emulation/iterators/array';
import { createIteratorPrototype, type IteratorResult } from '../../emulation/iterators/prototypes';
import { throws } from '../../host/attempt';
import { createObject } from '../../host/natives';
import { ITERATOR } from '../../host/symbols';
import { defineFeature, type Feature, methodPonyfill } from '../../install/feature';
import { installMethod } from '../../install/install';
import { attachSlots, RequireInternalSlot, type Slots } from '../../operations/slots';
import { codePointSize, thisString } from '../../operations/strings';
import type { About } from '../../types/internal';
import type { IteratorOf } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['symbol/constructor'],
  names: [],
  coreJs: ['es.string.iterator'],
  changes: ['String.prototype.@iterator'],
};

interface StringIteratorSlots extends Slots {
  text: string;
  index: number;
}

const KIND = 'String Iterator';

/** https://tc39.es/ecma262/#sec-%stringiteratorprototype%.next */
function next(this: unknown): IteratorResult {
  const slots = RequireInternalSlot<StringIteratorSlots>(this, KIND, 'next');
  const { text, index } = slots;
  if (index >= text.length) return { value: undefined, done: true };
  slots.index += codePointSize(text, index);
  return { value: text.slice(index, slots.index), done: false };
}

let prototype: object | undefined;

/** https://tc39.es/ecma262/#sec-string.prototype-%symbol.iterator% */
function iterateCodePoints(this: unknown): object {
  const text = thisString(this, 'String.prototype[Symbol.iterator]');
  const owner = createObject((prototype ||= createIteratorPrototype(KIND, next)));
  return attachSlots<StringIteratorSlots>({ kind: KIND, owner, text, index: 0 }).owner;
}

export const feature = defineFeature(
  () => String.prototype,
  ITERATOR,
  iterateCodePoints,
  (native) => makesIterator(native) && throws(() => native.call(null))
);

export function install(feature: Feature): void {
  installMethod(feature, '[Symbol.iterator]', true);
}

/**
 * Iterates over the code points of a string.
 * @example stringIterator('😀!').next().value; // '😀'
 */
export const stringIterator: (text: string) => IteratorOf<string> = methodPonyfill(feature);
