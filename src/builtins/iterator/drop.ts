import { DONE } from '../../emulation/iterators/helper';
import { checkCount, checkedIterator, pipe } from '../../emulation/iterators/pipeline';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToNumber } from '../../operations/conversion';
import type { About } from '../../types/internal';
import type { IteratorOf, Steps } from '../../types/iteration';

export const about: About = {
  edition: 2025,
  needs: [{ id: 'iterator/constructor', only: 'before ES2015' }],
  names: ['Iterator.prototype.drop'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.drop'],
  datedBy: {
    module: 'es.iterator.to-array',
    reason: "core-js's own module asks for more than the probe does, and this one came with the first helpers.",
  },
};

const METHOD = 'Iterator.prototype.drop';

/** https://tc39.es/ecma262/#sec-iterator.prototype.drop */
function drop(this: unknown, count: unknown): object {
  let remaining = 0;
  const iterator = checkedIterator(this, METHOD, () => {
    remaining = checkCount(ToNumber(count), METHOD);
  });
  return pipe(iterator, METHOD, (step) => () => {
    for (; remaining; remaining--) if (step(true) === DONE) return DONE;
    return step();
  });
}

export const feature = defineFeature(iteratorPrototype, 'drop', drop);

/**
 * Skips the first values of an iterator.
 * @example iteratorToArray(iteratorDrop(arrayValues([1, 2, 3]), 2)); // [3]
 */
export const iteratorDrop: <T>(iterator: Steps<T>, count: number) => IteratorOf<T> = methodPonyfill(feature);
