import { defineFeature, methodPonyfill } from '../../install/feature';
import { visitsHoles } from '../../install/probes';
import { LengthOfArrayLike } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import { FindViaPredicate } from '../../operations/lists';
import type { FindIndex } from '../../types/arrays';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Array.prototype.findIndex'], coreJs: ['es.array.find-index'] };

const METHOD = 'Array.prototype.findIndex';

/** https://tc39.es/ecma262/#sec-array.prototype.findindex */
function findIndex(this: unknown, predicate: unknown): unknown {
  const list = ToObject(this, METHOD);
  return FindViaPredicate(list, LengthOfArrayLike(list), 1, predicate, arguments[1], METHOD, 'index');
}

export const feature = defineFeature(() => Array.prototype, 'findIndex', findIndex, visitsHoles);

/**
 * Finds the index of the first element that passes a test.
 * @example arrayFindIndex([1, 2, 3], (n) => n > 1); // 1
 */
export const arrayFindIndex: FindIndex = methodPonyfill(feature);
