import { DONE, GetIteratorDirect, type Step } from '../../emulation/iterators/helper';
import { GetIteratorFlattenable } from '../../emulation/iterators/pipeline';
import { createZipped, IteratorZip, readZipOptions } from '../../emulation/iterators/zip';
import { globalObject } from '../../host/global';
import { defineFeature, ponyfill } from '../../install/feature';
import { callOrClose, getIteratorMethod, isByIndex, IteratorClose } from '../../operations/iteration';
import { requireCallable, requireObject } from '../../operations/testing';
import type { About, AnyObject } from '../../types/internal';
import type { IterableOf, IteratorOf, Padded, YieldOf, ZipMode } from '../../types/iteration';

export const about: About = {
  edition: 2027,
  needs: ['iterator/constructor'],
  names: ['Iterator.zip'],
  coreJs: ['es.iterator.zip'],
  declares: `interface IteratorConstructor {
    zip<Sources extends readonly unknown[] | [], Options extends esfill.ZipMode<Iterable<unknown>> = object>(iterables: Sources, options?: Options): IteratorObject<esfill.Zipped<Sources, Options>, undefined, unknown>;
    zip<T, Options extends esfill.ZipMode<Iterable<unknown>> = object>(iterables: Iterable<Iterable<T>>, options?: Options): IteratorObject<esfill.Padded<T, Options>[], undefined, unknown>;
  }`,
};

const METHOD = 'Iterator.zip';

function open(iterable: unknown): [AnyObject, Step] {
  const method = getIteratorMethod(iterable);
  const iterator = isByIndex(method)
    ? GetIteratorFlattenable(iterable, METHOD)
    : requireObject(requireCallable(method, METHOD, 'Symbol.iterator').call(iterable), METHOD, 'the iterator');
  return [iterator, GetIteratorDirect(iterator, METHOD)];
}

function firstValues(iterable: unknown, count: number): unknown[] {
  const source = open(iterable);
  const values = [];
  while (values.length < count) {
    const value = source[1]();
    if (value === DONE) return values;
    values.push(value);
  }
  IteratorClose(source[0], METHOD);
  return values;
}

function zip(iterables: unknown): object {
  requireObject(iterables, METHOD, 'the argument');
  const { mode, padding } = readZipOptions(arguments[1], METHOD);
  const zipped = createZipped(METHOD);
  const source = open(iterables);
  for (let iterable; (iterable = callOrClose(zipped, source[1])) !== DONE;)
    callOrClose(source[0], (value) => callOrClose(zipped, zipped.add, value), iterable);
  const fillers = padding ? callOrClose(zipped, () => firstValues(padding, zipped.steps.length)) : [];
  return IteratorZip(zipped, mode, fillers, (row) => row, METHOD);
}

export const feature = defineFeature(() => globalObject.Iterator, 'zip', zip);

/**
 * Gives the values of several iterables side by side.
 * @example iteratorToArray(iteratorZip([[1, 2], [3]])); // [[1, 3]]
 */
export const iteratorZip: {
  <Sources extends readonly unknown[] | [], Options extends ZipMode<IterableOf<unknown>> = object>(
    iterables: Sources,
    options?: Options
  ): IteratorOf<{ -readonly [Key in keyof Sources]: Padded<YieldOf<Sources[Key]>, Options> }>;
  <Source, Options extends ZipMode<IterableOf<unknown>> = object>(
    iterables: IterableOf<Source>,
    options?: Options
  ): IteratorOf<Padded<YieldOf<Source>, Options>[]>;
} = ponyfill(feature);
