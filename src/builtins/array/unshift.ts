import { callsSetters, hasPlainEnds } from '../../emulation/array-setters';
import { typeError } from '../../host/errors';
import { listOf } from '../../host/natives';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { LengthOfArrayLike, moveElements } from '../../operations/arrays';
import { MAX_SAFE_INTEGER, ToObject } from '../../operations/conversion';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Array.prototype.unshift'],
  coreJs: ['es.array.unshift'],
  trial: 'arrayEnds',
  datedBy: {
    module: 'es.symbol',
    reason: "core-js's own module asks for more than the probe does, and this one dates ES2015.",
  },
};

const METHOD = 'Array.prototype.unshift';

const nativeUnshift: Callable = Array.prototype.unshift;

/** https://tc39.es/ecma262/#sec-array.prototype.unshift */
function unshift(this: unknown, item: unknown): number {
  const count = arguments.length;
  if (hasPlainEnds(this))
    return count === 1 ? nativeUnshift.call(this, item) : nativeUnshift.apply(this, listOf(arguments, 0));
  const list = ToObject(this, METHOD);
  const length = LengthOfArrayLike(list);
  if (length + count > MAX_SAFE_INTEGER) throw typeError(METHOD, 'the result would be too long');
  if (count) moveElements(list, count, 0, length, true);
  for (let index = 0; index < count; index++) list[index] = arguments[index];
  list.length = length + count;
  return length + count;
}

export const feature = defineFeature(() => Array.prototype, 'unshift', unshift, callsSetters);

/**
 * Adds items to the start of a list, and gives its new length.
 * @example arrayUnshift([3], 1, 2); // 3
 */
export const arrayUnshift: <T, List extends T[] = T[]>(list: List, ...items: List[number][]) => number =
  methodPonyfill(feature);
