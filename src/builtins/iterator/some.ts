import { DONE } from '../../emulation/iterators/helper';
import { iteratorFor, stepUntil } from '../../emulation/iterators/pipeline';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About, Callable } from '../../types/internal';
import type { Steps, StepVisitor } from '../../types/iteration';

export const about: About = {
  edition: 2025,
  needs: [{ id: 'iterator/constructor', only: 'before ES2015' }],
  names: ['Iterator.prototype.some'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.some'],
  datedBy: {
    module: 'es.iterator.to-array',
    reason: "core-js's own module asks for more than the probe does, and this one came with the first helpers.",
  },
};

const METHOD = 'Iterator.prototype.some';

/** https://tc39.es/ecma262/#sec-iterator.prototype.some */
function some(this: unknown, predicate: Callable): boolean {
  return stepUntil(iteratorFor(this, predicate, METHOD), METHOD, predicate) !== DONE;
}

export const feature = defineFeature(iteratorPrototype, 'some', some);

/**
 * Tells whether a value of an iterator passes a test.
 * @example iteratorSome(arrayValues([1, 2, 3]), (n) => n > 2); // true
 */
export const iteratorSome: <T>(iterator: Steps<T>, predicate: StepVisitor<T, unknown>) => boolean =
  methodPonyfill(feature);
