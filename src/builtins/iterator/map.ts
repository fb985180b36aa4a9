import { DONE } from '../../emulation/iterators/helper';
import { iteratorFor, pipe } from '../../emulation/iterators/pipeline';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { callOrClose } from '../../operations/iteration';
import type { About, Callable } from '../../types/internal';
import type { IteratorOf, Steps, StepVisitor } from '../../types/iteration';

export const about: About = {
  edition: 2025,
  needs: [{ id: 'iterator/constructor', only: 'before ES2015' }],
  names: ['Iterator.prototype.map'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.map'],
  datedBy: {
    module: 'es.iterator.to-array',
    reason: "core-js's own module asks for more than the probe does, and this one came with the first helpers.",
  },
};

const METHOD = 'Iterator.prototype.map';

/** https://tc39.es/ecma262/#sec-iterator.prototype.map */
function map(this: unknown, mapper: Callable): object {
  const iterator = iteratorFor(this, mapper, METHOD);
  let index = 0;
  return pipe(iterator, METHOD, (step) => () => {
    const value = step();
    return value === DONE ? value : callOrClose(iterator, mapper, value, index++);
  });
}

export const feature = defineFeature(iteratorPrototype, 'map', map);

/**
 * Maps the values of an iterator as they are asked for.
 * @example iteratorToArray(iteratorMap(arrayValues([1, 2, 3]), (n) => n * 2)); // [2, 4, 6]
 */
export const iteratorMap: <T, U>(iterator: Steps<T>, mapper: StepVisitor<T, U>) => IteratorOf<U> =
  methodPonyfill(feature);
