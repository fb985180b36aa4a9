import { DONE } from '../../emulation/iterators/helper';
import { checkCount, checkedIterator, pipe } from '../../emulation/iterators/pipeline';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import { IteratorClose } from '../../operations/iteration';
import type { About } from '../../types/internal';
import type { IteratorOf, Steps } from '../../types/iteration';

export const about: About = {
  edition: 2025,
  needs: [{ id: 'iterator/constructor', only: 'before ES2015' }],
  names: ['Iterator.prototype.take'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.take'],
  datedBy: {
    module: 'es.iterator.to-array',
    reason: "core-js's own module asks for more than the probe does, and this one came with the first helpers.",
  },
};

const METHOD = 'Iterator.prototype.take';

/** https://tc39.es/ecma262/#sec-iterator.prototype.take */
function take(this: unknown, count: unknown): object {
  let remaining = 0;
  const iterator = checkedIterator(this, METHOD, () => {
    remaining = checkCount(ToNumber(count), METHOD);
  });
  return pipe(iterator, METHOD, (step) => () => {
    if (remaining--) return step();
    IteratorClose(iterator, METHOD);
    return DONE;
  });
}

export const feature = defineFeature(iteratorPrototype, 'take', take);

/**
 * Gives the first values of an iterator, and then closes it.
 * @example iteratorToArray(iteratorTake(arrayValues([1, 2, 3]), 2)); // [1, 2]
 */
export const iteratorTake: <T>(iterator: Steps<T>, count: number) => IteratorOf<T> = methodPonyfill(feature);
