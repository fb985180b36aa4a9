import { iteratorFor, stepUntil } from '../../emulation/iterators/pipeline';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About, Callable } from '../../types/internal';
import type { Steps, StepVisitor } from '../../types/iteration';

export const about: About = {
  edition: 2025,
  needs: [{ id: 'iterator/constructor', only: 'before ES2015' }],
  names: ['Iterator.prototype.forEach'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.for-each'],
  datedBy: {
    module: 'es.iterator.to-array',
    reason: "core-js's own module asks for more than the probe does, and this one came with the first helpers.",
  },
};

const METHOD = 'Iterator.prototype.forEach';

/** https://tc39.es/ecma262/#sec-iterator.prototype.foreach */
function forEach(this: unknown, callback: Callable): void {
  stepUntil(iteratorFor(this, callback, METHOD), METHOD, (value, index) => void callback(value, index));
}

export const feature = defineFeature(iteratorPrototype, 'forEach', forEach);

/**
 * Calls back with each value of an iterator.
 * @example let sum = 0; iteratorForEach(arrayValues([1, 2, 3]), (n) => (sum += n)); sum; // 6
 */
export const iteratorForEach: <T>(iterator: Steps<T>, callback: StepVisitor<T, unknown>) => void =
  methodPonyfill(feature);
