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
  names: ['Iterator.prototype.filter'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.filter'],
  datedBy: {
    module: 'es.iterator.to-array',
    reason: "core-js's own module asks for more than the probe does, and this one came with the first helpers.",
  },
};

const METHOD = 'Iterator.prototype.filter';

/** https://tc39.es/ecma262/#sec-iterator.prototype.filter */
function filter(this: unknown, predicate: Callable): object {
  const iterator = iteratorFor(this, predicate, METHOD);
  let index = 0;
  return pipe(iterator, METHOD, (step) => () => {
    let value;
    do value = step();
    while (value !== DONE && !callOrClose(iterator, predicate, value, index++));
    return value;
  });
}

export const feature = defineFeature(iteratorPrototype, 'filter', filter);

/**
 * Keeps the values of an iterator that pass a test.
 * @example iteratorToArray(iteratorFilter(arrayValues([1, 2, 3]), (n) => n > 1)); // [2, 3]
 */
export const iteratorFilter: {
  <T, Kept extends T>(iterator: Steps<T>, predicate: (value: T, index: number) => value is Kept): IteratorOf<Kept>;
  <T>(iterator: Steps<T>, predicate: StepVisitor<T, unknown>): IteratorOf<T>;
} = methodPonyfill(feature);
