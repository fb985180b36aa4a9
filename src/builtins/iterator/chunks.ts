import { DONE } from '../../emulation/iterators/helper';
import { checkedIterator, checkSize, pipe } from '../../emulation/iterators/pipeline';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { About } from '../../types/internal';
import type { IteratorOf, Steps } from '../../types/iteration';

export const about: About = {
  edition: 2027,
  needs: [{ id: 'iterator/constructor', only: 'before ES2015' }],
  names: ['Iterator.prototype.chunks'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.chunks'],
  declares:
    'interface IteratorObject<T, TReturn, TNext> { chunks(size: number): IteratorObject<T[], undefined, unknown>; }',
};

const METHOD = 'Iterator.prototype.chunks';

function chunks(this: unknown, size: number): object {
  const iterator = checkedIterator(this, METHOD, () => checkSize(size, METHOD));
  let value: unknown;
  return pipe(iterator, METHOD, (step) => () => {
    const chunk = [];
    while (value !== DONE && chunk.length < size && (value = step()) !== DONE) chunk[chunk.length] = value;
    return chunk.length ? chunk : DONE;
  });
}

export const feature = defineFeature(iteratorPrototype, 'chunks', chunks);

/**
 * Gives the values of an iterator in arrays of a size.
 * @example iteratorToArray(iteratorChunks(arrayValues([1, 2, 3]), 2)); // [[1, 2], [3]]
 */
export const iteratorChunks: <T>(iterator: Steps<T>, size: number) => IteratorOf<T[]> = methodPonyfill(feature);
