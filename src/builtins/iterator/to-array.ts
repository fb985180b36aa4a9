import { DONE, GetIteratorDirect } from '../../emulation/iterators/helper';
import { iteratorPrototype } from '../../emulation/iterators/prototypes';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { requireObject } from '../../operations/testing';
import type { About } from '../../types/internal';
import type { Steps } from '../../types/iteration';

export const about: About = {
  edition: 2025,
  needs: [{ id: 'iterator/constructor', only: 'before ES2015' }],
  names: ['Iterator.prototype.toArray'],
  comesWith: 'iterator/constructor',
  coreJs: ['es.iterator.to-array'],
};

const METHOD = 'Iterator.prototype.toArray';

/** https://tc39.es/ecma262/#sec-iterator.prototype.toarray */
function toArray(this: unknown): unknown[] {
  const step = GetIteratorDirect(requireObject(this, METHOD, 'the receiver'), METHOD);
  const values = [];
  for (let value; (value = step()) !== DONE;) values[values.length] = value;
  return values;
}

export const feature = defineFeature(iteratorPrototype, 'toArray', toArray);

/**
 * Makes an array of the values of an iterator.
 * @example iteratorToArray(arrayValues([1, 2, 3])); // [1, 2, 3]
 */
export const iteratorToArray: <T>(iterator: Steps<T>) => T[] = methodPonyfill(feature);
