import { createHelper, DONE, GetIteratorDirect, type Step } from '../../emulation/iterators/helper';
import { GetIteratorFlattenable } from '../../emulation/iterators/pipeline';
import { globalObject } from '../../host/global';
import { listOf } from '../../host/natives';
import { defineFeature, ponyfill } from '../../install/feature';
import { getIteratorMethod, isByIndex, IteratorClose } from '../../operations/iteration';
import { requireCallable, requireObject } from '../../operations/testing';
import type { About, AnyObject } from '../../types/internal';
import type { IterableOf, IteratorOf, YieldOf } from '../../types/iteration';

export const about: About = {
  edition: 2026,
  needs: ['iterator/constructor'],
  names: ['Iterator.concat'],
  coreJs: ['es.iterator.concat'],
  declares:
    'interface IteratorConstructor { concat<T>(...iterables: Iterable<T>[]): IteratorObject<T, undefined, unknown>; }',
};

const METHOD = 'Iterator.concat';

/** Validates an iterable now, and returns a function that gets its iterator later. */
function openerOf(value: unknown): () => unknown {
  const iterable = requireObject(value, METHOD, 'an argument');
  const open = getIteratorMethod(iterable);
  if (isByIndex(open)) return () => GetIteratorFlattenable(iterable, METHOD);
  const method = requireCallable(open, METHOD, 'Symbol.iterator');
  return () => method.call(iterable);
}

function concat(): object {
  const openers = listOf(arguments, 0).map(openerOf);
  let opened = 0;
  let iterator: AnyObject | undefined;
  let step: Step;

  function pull(): unknown {
    for (;;) {
      const value = iterator ? step() : DONE;
      if (value !== DONE || opened === openers.length) return value;
      iterator = requireObject(openers[opened++](), METHOD, 'the iterator');
      step = GetIteratorDirect(iterator, METHOD);
    }
  }

  return createHelper(pull, () => iterator && IteratorClose(iterator, METHOD));
}

export const feature = defineFeature(() => globalObject.Iterator, 'concat', concat);

/**
 * Gives the values of several iterables in turn.
 * @example iteratorToArray(iteratorConcat([1], [2])); // [1, 2]
 */
export const iteratorConcat: <Sources extends IterableOf<unknown>[]>(
  ...iterables: Sources
) => IteratorOf<YieldOf<Sources[number]>> = ponyfill(feature);
