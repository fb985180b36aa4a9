import { defineFeature, staticPonyfill } from '../../install/feature';
import { closesIterator } from '../../install/probes';
import { LengthOfArrayLike } from '../../operations/arrays';
import { getIteratorMethod, iterate } from '../../operations/iteration';
import { CreateDataPropertyOrThrow } from '../../operations/objects';
import { IsConstructor, requireCallable, RequireObjectCoercible } from '../../operations/testing';
import type { About, AnyObject, Callable, Unchecked } from '../../types/internal';
import type { IterableOf } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  names: ['Array.from'],
  coreJs: ['es.array.from'],
  datedBy: {
    module: 'es.array.species',
    reason: "core-js's own module asks for more than the probe does, and this one dates the arrays of ES2015.",
  },
};

const METHOD = 'Array.from';

/** https://tc39.es/ecma262/#sec-array.from */
function from(this: Unchecked, items: unknown): unknown {
  const mapper = arguments[1];
  const thisArg = arguments[2];
  if (mapper !== undefined) requireCallable(mapper, METHOD, 'the mapper');
  const Result = this !== Array && IsConstructor(this) ? this : Array;
  const getIterator = getIteratorMethod(RequireObjectCoercible(items, METHOD));

  let result: AnyObject;
  let count: number;
  const add = (value: unknown, index: number): void =>
    CreateDataPropertyOrThrow(result, index, mapper ? mapper.call(thisArg, value, index) : value);

  if (getIterator != null) {
    requireCallable(getIterator, METHOD, 'Symbol.iterator');
    result = new Result();
    count = iterate(items, METHOD, add, getIterator);
  } else {
    const list = Object(items);
    count = LengthOfArrayLike(list);
    result = new Result(count);
    for (let index = 0; index < count; index++) add(list[index], index);
  }
  result.length = count;
  return result;
}

/** Early libraries read only `length`; V8 before 5.1 and Safari 9 leave the iterator open when the mapper throws. */
function closesIterables(native: Callable): unknown {
  return closesIterator((iterable) => native.call(Array, iterable, (item: AnyObject) => item.fail));
}

export const feature = defineFeature(() => Array, 'from', from, closesIterables);

/**
 * Makes an array of an iterable or an array-like.
 * @example arrayFrom('ab', (char) => char + char); // ['aa', 'bb']
 */
export const arrayFrom: {
  <T>(items: IterableOf<T> | ArrayLike<T>): T[];
  <T, U>(items: IterableOf<T> | ArrayLike<T>, mapper: (value: T, index: number) => U, thisArg?: unknown): U[];
} = staticPonyfill(feature, Array);
