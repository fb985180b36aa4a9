import { DONE } from '../../emulation/iterators/helper';
import { iteratorFor, stepUntil } from '../../emulation/iterators/pipeline';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About, Callable } from '../../types/internal';
import type { Steps, StepVisitor } from '../../types/iteration';

export const about: About = {
  edition: 2025,
  needs: [{ id: 'iterator/constructor', only: 'before ES2015' }],
  names: ['Iterator.prototype.every'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.every'],
  datedBy: {
    module: 'es.iterator.to-array',
    reason: "core-js's own module asks for more than the probe does, and this one came with the first helpers.",
  },
};

const METHOD = 'Iterator.prototype.every';

/** https://tc39.es/ecma262/#sec-iterator.prototype.every */
function every(this: unknown, predicate: Callable): boolean {
  return stepUntil(iteratorFor(this, predicate, METHOD), METHOD, (value, index) => !predicate(value, index)) === DONE;
}

export const feature = defineFeature(iteratorPrototype, 'every', every);

/**
 * Tells whether all values of an iterator pass a test.
 * @example iteratorEvery(arrayValues([1, 2, 3]), (n) => n > 2); // false
 */
export const iteratorEvery: <T>(iterator: Steps<T>, predicate: StepVisitor<T, unknown>) => boolean =
  methodPonyfill(feature);
