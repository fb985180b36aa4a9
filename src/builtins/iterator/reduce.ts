import { DONE } from '../../emulation/iterators/helper';
import { iteratorFor, stepUntil } from '../../emulation/iterators/pipeline';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { typeError } from '../../host/errors';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About, Callable } from '../../types/internal';
import type { Steps } from '../../types/iteration';

export const about: About = {
  edition: 2025,
  revision: 2,
  needs: [{ id: 'iterator/constructor', only: 'before ES2015' }],
  names: ['Iterator.prototype.reduce'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.reduce'],
  datedBy: {
    module: 'es.iterator.reduce',
    reason:
      'core-js also tests faults that this probe leaves alone, so its dates count only where no recording says otherwise.',
  },
};

const METHOD = 'Iterator.prototype.reduce';

/** https://tc39.es/ecma262/#sec-iterator.prototype.reduce */
function reduce(this: unknown, reducer: Callable): unknown {
  let sum = arguments.length > 1 ? arguments[1] : DONE;
  stepUntil(iteratorFor(this, reducer, METHOD), METHOD, (value, index) => {
    sum = sum === DONE ? value : reducer(sum, value, index);
  });
  if (sum === DONE) throw typeError(METHOD, 'the iterator is empty and there is no initial value');
  return sum;
}

// Safari 18 takes an initial value of `undefined` for a missing one.
export const feature = defineFeature(iteratorPrototype, 'reduce', reduce, (native) => {
  let steps = 0;
  return native.call({ next: () => ({ done: steps++ }) }, Object, undefined);
});

/**
 * Folds the values of an iterator.
 * @example iteratorReduce(arrayValues([1, 2, 3]), (a, b) => a + b); // 6
 */
export const iteratorReduce: {
  <T>(iterator: Steps<T>, reducer: (sum: T, value: T, index: number) => T): T;
  <T, Sum>(iterator: Steps<T>, reducer: (sum: Sum, value: T, index: number) => Sum, initial: Sum): Sum;
} = methodPonyfill(feature);
