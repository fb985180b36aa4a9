import { DONE } from '../../emulation/iterators/helper';
import { iteratorFor, stepUntil } from '../../emulation/iterators/pipeline';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About, Callable } from '../../types/internal';
import type { Steps, StepVisitor } from '../../types/iteration';

export const about: About = {
  edition: 2025,
  needs: [{ id: 'iterator/constructor', only: 'before ES2015' }],
  names: ['Iterator.prototype.find'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.find'],
  datedBy: {
    module: 'es.iterator.to-array',
    reason: "core-js's own module asks for more than the probe does, and this one came with the first helpers.",
  },
};

const METHOD = 'Iterator.prototype.find';

/** https://tc39.es/ecma262/#sec-iterator.prototype.find */
function find(this: unknown, predicate: Callable): unknown {
  const found = stepUntil(iteratorFor(this, predicate, METHOD), METHOD, predicate);
  return found === DONE ? undefined : found;
}

export const feature = defineFeature(iteratorPrototype, 'find', find);

/**
 * Gives the first value of an iterator that passes a test.
 * @example iteratorFind(arrayValues([1, 2, 3]), (n) => n > 1); // 2
 */
export const iteratorFind: {
  <T, Found extends T>(iterator: Steps<T>, predicate: (value: T, index: number) => value is Found): Found | undefined;
  <T>(iterator: Steps<T>, predicate: StepVisitor<T, unknown>): T | undefined;
} = methodPonyfill(feature);
