import { DONE } from '../../emulation/iterators/helper';
import { checkCount, checkedIterator, stepUntil } from '../../emulation/iterators/pipeline';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { typeError } from '../../host/errors';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { Given } from '../../types/arrays';
import type { About } from '../../types/internal';
import type { Steps } from '../../types/iteration';

export const about: About = {
  edition: 2027,
  needs: [{ id: 'iterator/constructor', only: 'before ES2015' }],
  names: ['Iterator.prototype.includes'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.includes'],
  declares: 'interface IteratorObject<T, TReturn, TNext> { includes(value: T, skipped?: number): boolean; }',
};

const METHOD = 'Iterator.prototype.includes';

function includes(this: unknown, wanted: unknown): boolean {
  const given = arguments[1];
  const skipped = given === undefined ? 0 : given;
  const iterator = checkedIterator(this, METHOD, () => {
    if (typeof skipped !== 'number' || Math.floor(skipped) !== skipped)
      throw typeError(METHOD, 'the count is not an integer');
    checkCount(skipped, METHOD);
  });
  return (
    stepUntil(
      iterator,
      METHOD,
      (value, index) => index >= skipped && (value === wanted || (value !== value && wanted !== wanted))
    ) !== DONE
  );
}

export const feature = defineFeature(iteratorPrototype, 'includes', includes);

/**
 * Tells whether an iterator gives a value, `NaN` included.
 * @example iteratorIncludes(arrayValues([1, 2, 3]), 2); // true
 */
export const iteratorIncludes: <T>(iterator: Steps<T>, value: Given<T>, skipped?: number) => boolean =
  methodPonyfill(feature);
