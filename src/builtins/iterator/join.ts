import { checkedIterator, stepUntil } from '../../emulation/iterators/pipeline';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToString } from '../../operations/conversion';
import type { About } from '../../types/internal';
import type { Steps } from '../../types/iteration';

export const about: About = {
  edition: 2027,
  needs: [{ id: 'iterator/constructor', only: 'before ES2015' }],
  names: ['Iterator.prototype.join'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.join'],
  declares: 'interface IteratorObject<T, TReturn, TNext> { join(separator?: string): string; }',
};

const METHOD = 'Iterator.prototype.join';

function join(this: unknown, separator: unknown): string {
  let divider = ',';
  let text = '';
  const iterator = checkedIterator(this, METHOD, () => {
    if (separator !== undefined) divider = ToString(separator);
  });
  stepUntil(iterator, METHOD, (value, index) => {
    text += (index ? divider : '') + (value == null ? '' : ToString(value));
  });
  return text;
}

export const feature = defineFeature(iteratorPrototype, 'join', join);

/**
 * Joins the values of an iterator into a string.
 * @example iteratorJoin(arrayValues([1, 2, 3]), '-'); // '1-2-3'
 */
export const iteratorJoin: (iterator: Steps<unknown>, separator?: string) => string = methodPonyfill(feature);
