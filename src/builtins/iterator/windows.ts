import { DONE } from '../../emulation/iterators/helper';
import { checkedIterator, checkSize, pipe } from '../../emulation/iterators/pipeline';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { readChoice } from '../../operations/options';
import type { About } from '../../types/internal';
import type { IteratorOf, Steps } from '../../types/iteration';

export const about: About = {
  edition: 2027,
  needs: [{ id: 'iterator/constructor', only: 'before ES2015' }],
  names: ['Iterator.prototype.windows'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.windows'],
  declares:
    "interface IteratorObject<T, TReturn, TNext> { windows(size: number, undersized?: 'only-full' | 'allow-partial'): IteratorObject<T[], undefined, unknown>; }",
};

const METHOD = 'Iterator.prototype.windows';

function windows(this: unknown, size: number): object {
  const options = { undersized: arguments[1] };
  let allowsPartial = false;
  const iterator = checkedIterator(this, METHOD, () => {
    checkSize(size, METHOD);
    allowsPartial = readChoice(options, 'undersized', ['only-full', 'allow-partial'], METHOD) !== 'only-full';
  });
  const recent: unknown[] = [];
  let value: unknown;
  return pipe(iterator, METHOD, (step) => () => {
    if (value === DONE) return value;
    while ((value = step()) !== DONE) {
      if (recent.length === size) recent.shift();
      if (recent.push(value) === size) return recent.slice();
    }
    return allowsPartial && recent.length && recent.length < size ? recent : DONE;
  });
}

export const feature = defineFeature(iteratorPrototype, 'windows', windows);

/**
 * Gives each run of neighbouring values of an iterator.
 * @example iteratorToArray(iteratorWindows(arrayValues([1, 2, 3]), 2)); // [[1, 2], [2, 3]]
 */
export const iteratorWindows: <T>(
  iterator: Steps<T>,
  size: number,
  undersized?: 'only-full' | 'allow-partial'
) => IteratorOf<T[]> = methodPonyfill(feature);
