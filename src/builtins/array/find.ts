import { defineFeature, methodPonyfill } from '../../install/feature';
import { visitsHoles } from '../../install/probes';
import { LengthOfArrayLike } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import { FindViaPredicate } from '../../operations/lists';
import type { Find } from '../../types/arrays';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Array.prototype.find'], coreJs: ['es.array.find'] };

const METHOD = 'Array.prototype.find';

/** https://tc39.es/ecma262/#sec-array.prototype.find */
function find(this: unknown, predicate: unknown): unknown {
  const list = ToObject(this, METHOD);
  return FindViaPredicate(list, LengthOfArrayLike(list), 1, predicate, arguments[1], METHOD, 'value');
}

export const feature = defineFeature(() => Array.prototype, 'find', find, visitsHoles);

/**
 * Finds the first element that passes a test.
 * @example arrayFind([1, 2, 3], (n) => n > 1); // 2
 */
export const arrayFind: Find = methodPonyfill(feature);
