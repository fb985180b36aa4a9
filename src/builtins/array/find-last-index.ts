import { defineFeature, methodPonyfill } from '../../install/feature';
import { installUnscopable } from '../../install/namespaces';
import { LengthOfArrayLike } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import { FindViaPredicate } from '../../operations/lists';
import type { FindIndex } from '../../types/arrays';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2023,
  needs: [{ id: 'array/unscopables', only: 'when imported' }],
  names: ['Array.prototype.findLastIndex'],
  coreJs: ['es.array.find-last-index'],
};

const METHOD = 'Array.prototype.findLastIndex';

/** https://tc39.es/ecma262/#sec-array.prototype.findlastindex */
function findLastIndex(this: unknown, predicate: unknown): unknown {
  const list = ToObject(this, METHOD);
  return FindViaPredicate(list, LengthOfArrayLike(list), -1, predicate, arguments[1], METHOD, 'index');
}

export const feature = defineFeature(() => Array.prototype, 'findLastIndex', findLastIndex);

export const install = installUnscopable;

/**
 * Finds the index of the last element that passes a test.
 * @example arrayFindLastIndex([1, 2, 3], (n) => n > 1); // 2
 */
export const arrayFindLastIndex: FindIndex = methodPonyfill(feature);
