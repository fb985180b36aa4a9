import { GetIteratorFlattenable } from '../../emulation/iterators/pipeline';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { globalObject } from '../../host/global';
import { createObject } from '../../host/natives';
import { once } from '../../host/once';
import { defineMethods } from '../../install/define';
import { defineFeature, ponyfill } from '../../install/feature';
import { GetMethod } from '../../operations/objects';
import { attachSlots, RequireInternalSlot, type Slots } from '../../operations/slots';
import { requireObject } from '../../operations/testing';
import type { About, AnyObject, Callable } from '../../types/internal';
import type { IterableOf, IteratorOf, Steps } from '../../types/iteration';

export const about: About = {
  edition: 2025,
  revision: 2,
  needs: ['iterator/constructor'],
  names: ['Iterator.from'],
  coreJs: ['es.iterator.from'],
  datedBy: {
    module: 'es.iterator.from',
    reason:
      'core-js also tests faults that this probe leaves alone, so its dates count only where no recording says otherwise.',
  },
};

const METHOD = 'Iterator.from';

interface WrapperSlots extends Slots {
  iterator: AnyObject;
  next: Callable;
}

const KIND = 'Iterator Wrapper';

/** https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%-object */
const wrapperPrototype = once(() => {
  const prototype = createObject(iteratorPrototype());
  defineMethods(prototype, {
    next() {
      const { iterator, next } = RequireInternalSlot<WrapperSlots>(this, KIND, 'next');
      return next.call(iterator);
    },
    return() {
      const { iterator } = RequireInternalSlot<WrapperSlots>(this, KIND, 'return');
      const close = GetMethod(iterator, 'return', METHOD);
      return close ? close.call(iterator) : { value: undefined, done: true };
    },
  });
  return prototype;
});

/** https://tc39.es/ecma262/#sec-iterator.from */
function from(source: unknown): object {
  if (typeof source !== 'string') requireObject(source, METHOD, 'the argument');
  const iterator = GetIteratorFlattenable(source, METHOD);
  const { next } = iterator;
  if (Object.prototype.isPrototypeOf.call(iteratorPrototype(), iterator)) return iterator;
  return attachSlots<WrapperSlots>({ kind: KIND, owner: createObject(wrapperPrototype()), iterator, next }).owner;
}

// Safari 18 throws when it closes an iterator that has no `return`.
export const feature = defineFeature(
  () => globalObject.Iterator,
  'from',
  from,
  (native) => native({ return: null }).return().done
);

/**
 * Makes an Iterator of an iterable, or of any object with `next`.
 * @example iteratorFrom('ab').next().value; // 'a'
 */
export const iteratorFrom: <T>(source: IterableOf<T> | Steps<T>) => IteratorOf<T> = ponyfill(feature);
