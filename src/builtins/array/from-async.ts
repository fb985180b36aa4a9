import { Promise as PromisePonyfill } from '../promise/constructor';
import { ASYNC_ITERATOR } from '../../host/symbols';
import { defineFeature, ponyfill } from '../../install/feature';
import { LengthOfArrayLike } from '../../operations/arrays';
import { closeAfterError, getIteratorMethod, isByIndex, iterableToList } from '../../operations/iteration';
import { defineDataProperty, GetMethod } from '../../operations/objects';
import { IsConstructor, requireCallable, requireObject, RequireObjectCoercible } from '../../operations/testing';
import type { About, AnyObject, Callable, Unchecked } from '../../types/internal';
import type { AsyncSource } from '../../types/iteration';

export const about: About = {
  edition: 2026,
  needs: ['promise/constructor', 'symbol/async-iterator'],
  names: ['Array.fromAsync'],
  coreJs: ['es.array.from-async'],
};

const METHOD = 'Array.fromAsync';

/** Does what `await value` does, and continues in `proceed`. An error that `proceed` throws also goes to `fail`. */
function awaitValue(value: unknown, proceed: Callable, fail: Callable): void {
  PromisePonyfill.resolve(value).then((result) => guard(() => proceed(result), fail), fail);
}

function guard(steps: () => void, fail: Callable): void {
  try {
    steps();
  } catch (error) {
    fail(error);
  }
}

/** Passes the next value to `onValue`, or calls `onDone` if there is none. */
interface Source {
  pull(onValue: Callable, onDone: () => void, fail: Callable): void;
  /** Closes the source after an error, then calls back. */
  close(callback: () => void): void;
}

function listSource(list: AnyObject, length: number): Source {
  let index = 0;
  return {
    pull: (onValue, onDone, fail) => (index < length ? awaitValue(list[index++], onValue, fail) : onDone()),
    close: (callback) => callback(),
  };
}

function iteratorSource(iterator: AnyObject, isAsync: boolean): Source {
  const { next } = iterator;

  /** https://tc39.es/ecma262/#sec-asyncfromsynciteratorcontinuation */
  function nextAwaited(): unknown {
    const step = requireObject(next.call(iterator), METHOD, 'the result of next');
    const done = !!step.done;
    return PromisePonyfill.resolve(step.value).then(
      (value) => ({ value, done }),
      (error) => {
        if (!done) closeAfterError(iterator);
        throw error;
      }
    );
  }

  return {
    pull(onValue, onDone, fail) {
      const onStep = (step: AnyObject): void =>
        requireObject(step, METHOD, 'the result of next').done ? onDone() : onValue(step.value);
      awaitValue(isAsync ? next.call(iterator) : nextAwaited(), onStep, fail);
    },
    close: (callback) => guard(() => awaitValue(iterator.return(), callback, callback), callback),
  };
}

function collect(
  source: Source,
  result: AnyObject,
  mapper: Callable | undefined,
  thisArg: unknown,
  resolve: Callable,
  reject: Callable
): void {
  let count = 0;
  const abandon = (error: unknown): void => source.close(() => reject(error));
  const pull = (): void => guard(() => source.pull(onValue, onDone, reject), reject);

  function store(value: unknown): void {
    defineDataProperty(result, count++, value);
    pull();
  }
  function onValue(value: unknown): void {
    guard(() => (mapper ? awaitValue(mapper.call(thisArg, value, count), store, abandon) : store(value)), abandon);
  }
  function onDone(): void {
    result.length = count;
    resolve(result);
  }
  pull();
}

/** https://tc39.es/ecma262/#sec-array.fromasync */
function fromAsync(this: Unchecked, items: unknown): unknown {
  const mapper = arguments[1];
  const thisArg = arguments[2];
  const Result = IsConstructor(this) ? this : Array;
  return new PromisePonyfill((resolve, reject) => {
    if (mapper !== undefined) requireCallable(mapper, METHOD, 'the mapper');
    const getAsyncIterator = GetMethod(RequireObjectCoercible(items, METHOD), ASYNC_ITERATOR, METHOD);
    const getIterator = getAsyncIterator || getIteratorMethod(items);
    if (getIterator == null || isByIndex(getIterator)) {
      const list = getIterator ? iterableToList(items, METHOD) : Object(items);
      const length = LengthOfArrayLike(list);
      return collect(
        listSource(list, length),
        getIterator ? new Result() : new Result(length),
        mapper,
        thisArg,
        resolve,
        reject
      );
    }
    const open = requireCallable(getIterator, METHOD, 'Symbol.iterator');
    const result = new Result();
    collect(
      iteratorSource(requireObject(open.call(items), METHOD, 'the iterator'), !!getAsyncIterator),
      result,
      mapper,
      thisArg,
      resolve,
      reject
    );
  });
}

export const feature = defineFeature(() => Array, 'fromAsync', fromAsync);

/**
 * Promises an array of the values of an async iterable, an iterable or an array-like.
 * @example arrayFromAsync([Promise.resolve(1), 2]); // resolves to [1, 2]
 */
export const arrayFromAsync: {
  <T>(items: AsyncSource<T>): Promise<T[]>;
  <T, U>(
    items: AsyncSource<T>,
    mapper: (value: Awaited<T>, index: number) => U,
    thisArg?: unknown
  ): Promise<Awaited<U>[]>;
} = ponyfill(feature);
