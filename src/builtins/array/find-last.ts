import { defineFeature, methodPonyfill } from '../../install/feature';
import { installUnscopable } from '../../install/namespaces';
import { LengthOfArrayLike } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import { FindViaPredicate } from '../../operations/lists';
import type { Find } from '../../types/arrays';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2023,
  needs: [{ id: 'array/unscopables', only: 'when imported' }],
  names: ['Array.prototype.findLast'],
  coreJs: ['es.array.find-last'],
};

const METHOD = 'Array.prototype.findLast';

/** https://tc39.es/ecma262/#sec-array.prototype.findlast */
function findLast(this: unknown, predicate: unknown): unknown {
  const list = ToObject(this, METHOD);
  return FindViaPredicate(list, LengthOfArrayLike(list), -1, predicate, arguments[1], METHOD, 'value');
}

export const feature = defineFeature(() => Array.prototype, 'findLast', findLast);

export const install = installUnscopable;

/**
 * Finds the last element that passes a test.
 * @example arrayFindLast([1, 2, 3], (n) => n > 1); // 3
 */
export const arrayFindLast: Find = methodPonyfill(feature);
