import { RELY_ON_ITERATOR_PROTOTYPE } from '../../host/assumptions';
import { createObject, getPrototypeOf } from '../../host/natives';
import { once } from '../../host/once';
import { ITERATOR, TO_STRING_TAG } from '../../host/symbols';
import { asBuiltIn, defineMethod, defineReadOnly, defineValue, returnThis } from '../../install/define';
import type { AnyObject } from '../../types/internal';

export interface IteratorResult {
  value: unknown;
  done: boolean;
}

function findIteratorPrototype(): AnyObject {
  // This comes from the engine, or from whichever library gave arrays their iterator.
  const values = (Array.prototype as AnyObject)[ITERATOR];
  const inherited = values && getPrototypeOf(getPrototypeOf(values.call([])) || {});
  if (inherited && inherited !== Object.prototype) return inherited;
  const prototype = {};
  defineValue(prototype, ITERATOR, asBuiltIn(returnThis, '[Symbol.iterator]', true));
  return prototype;
}

/** %IteratorPrototype%. */
export const iteratorPrototype: () => AnyObject = RELY_ON_ITERATOR_PROTOTYPE
  ? () => getPrototypeOf(getPrototypeOf([][Symbol.iterator]()))
  : once(findIteratorPrototype);

/** Creates the prototype for one type of iterator. It inherits from %IteratorPrototype%. */
export function createIteratorPrototype(kind: string, next: () => IteratorResult): AnyObject {
  const prototype = createObject(iteratorPrototype());
  defineMethod(prototype, 'next', next, true);
  defineReadOnly(prototype, TO_STRING_TAG, kind);
  return prototype;
}
