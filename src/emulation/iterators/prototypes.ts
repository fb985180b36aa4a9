import { createObject, getPrototypeOf } from '../../host/natives';
import { once } from '../../host/once';
import { ITERATOR, TO_STRING_TAG } from '../../host/symbols';
import { asBuiltIn, defineMethods, defineReadOnly, defineValue, returnThis } from '../../install/define';
import type { AnyObject } from '../../types/internal';

export interface IteratorResult {
  value: unknown;
  done: boolean;
}

function findIteratorPrototype(): AnyObject {
  // The engine's, or that of whichever library gave arrays their iterator.
  const values = (Array.prototype as AnyObject)[ITERATOR];
  const inherited = values && getPrototypeOf(getPrototypeOf(values.call([])) || {});
  if (inherited && inherited !== Object.prototype) return inherited;
  const prototype = {};
  defineValue(prototype, ITERATOR, asBuiltIn(returnThis, '[Symbol.iterator]', true));
  return prototype;
}

/** %IteratorPrototype%. */
export const iteratorPrototype = once(findIteratorPrototype);

/** The prototype of one kind of iterator, under the one that all share. */
export function createIteratorPrototype(kind: string, next: () => IteratorResult): AnyObject {
  const prototype = createObject(iteratorPrototype());
  defineMethods(prototype, { next });
  defineReadOnly(prototype, TO_STRING_TAG, kind);
  return prototype;
}
