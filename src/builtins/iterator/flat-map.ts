import { createHelper, DONE, GetIteratorDirect, type Step } from '../../emulation/iterators/helper';
import { GetIteratorFlattenable, iteratorFor } from '../../emulation/iterators/pipeline';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { callOrClose, IteratorClose } from '../../operations/iteration';
import { requireObject } from '../../operations/testing';
import type { About, AnyObject, Callable } from '../../types/internal';
import type { IterableOf, IteratorOf, Steps, StepVisitor } from '../../types/iteration';

export const about: About = {
  edition: 2025,
  revision: 2,
  needs: [{ id: 'iterator/constructor', only: 'before ES2015' }],
  names: ['Iterator.prototype.flatMap'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.flat-map'],
  datedBy: {
    module: 'es.iterator.flat-map',
    reason:
      'core-js also tests faults that this probe leaves alone, so its dates count only where no recording says otherwise.',
  },
};

const METHOD = 'Iterator.prototype.flatMap';

/** https://tc39.es/ecma262/#sec-iterator.prototype.flatmap */
function flatMap(this: unknown, mapper: Callable): object {
  const iterator = iteratorFor(this, mapper, METHOD);
  const step = GetIteratorDirect(iterator, METHOD);
  let index = 0;
  let inner: AnyObject | undefined;
  let innerStep: Step;

  function openInner(value: unknown): void {
    inner = GetIteratorFlattenable(requireObject(mapper(value, index++), METHOD, "the mapper's result"), METHOD);
    innerStep = GetIteratorDirect(inner, METHOD);
  }

  function pull(): unknown {
    for (;;) {
      const innerValue = inner ? callOrClose(iterator, innerStep) : DONE;
      if (innerValue !== DONE) return innerValue;
      const value = step();
      if (value === DONE) return value;
      callOrClose(iterator, openInner, value);
    }
  }

  return createHelper(pull, () => {
    if (inner) callOrClose(iterator, () => IteratorClose(inner!, METHOD));
    IteratorClose(iterator, METHOD);
  });
}

// Safari 18.4 to 26.1 throws when it is left early and the inner iterator has no `return`.
export const feature = defineFeature(iteratorPrototype, 'flatMap', flatMap, (native) => {
  const endless = { next: () => ({}) };
  const flattened = native.call(endless, () => endless);
  flattened.next();
  return flattened.return().done;
});

/**
 * Maps the values of an iterator to iterables, and gives the values of those.
 * @example iteratorToArray(iteratorFlatMap(arrayValues([1, 2, 3]), (n) => [n, n])); // [1, 1, 2, 2, 3, 3]
 */
export const iteratorFlatMap: <T, U>(
  iterator: Steps<T>,
  mapper: StepVisitor<T, IterableOf<U> | Steps<U>>
) => IteratorOf<U> = methodPonyfill(feature);
