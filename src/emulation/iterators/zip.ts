import { createHelper, DONE, GetIteratorDirect, type Step } from './helper';
import { GetIteratorFlattenable } from './pipeline';
import { typeError } from '../../host/errors';
import { callOrClose, IteratorClose } from '../../operations/iteration';
import { GetOptionsObject, readChoice } from '../../operations/options';
import { requireObject } from '../../operations/testing';
import type { AnyObject } from '../../types/internal';

// Shared code for Iterator.zip and Iterator.zipKeyed.

export interface ZipOptions {
  mode: string;
  padding: AnyObject | undefined;
}

export function readZipOptions(value: unknown, method: string): ZipOptions {
  const options = GetOptionsObject(value, method);
  const mode = readChoice(options, 'mode', ['shortest', 'longest', 'strict'], method);
  const padding = mode === 'longest' ? options.padding : undefined;
  return { mode, padding: padding === undefined ? padding : requireObject(padding, method, 'the padding') };
}

/** The iterators being zipped. Closing this object closes those that are still open, in reverse order. */
export interface Zipped {
  /** An iterator that has ended or thrown is replaced by `undefined`. */
  iterators: (AnyObject | undefined)[];
  steps: Step[];
  add(iterable: unknown): void;
  return(): void;
}

export function createZipped(method: string): Zipped {
  const iterators: Zipped['iterators'] = [];
  const steps: Step[] = [];
  return {
    iterators,
    steps,
    add(iterable) {
      const iterator = GetIteratorFlattenable(requireObject(iterable, method, 'an iterable'), method);
      steps.push(GetIteratorDirect(iterator, method));
      iterators.push(iterator);
    },
    return() {
      const errors = [];
      while (iterators.length) {
        const iterator = iterators.pop();
        try {
          if (iterator) IteratorClose(iterator, method);
        } catch (error) {
          errors.push(error);
        }
      }
      if (errors.length) throw errors[0];
    },
  };
}

export function IteratorZip(
  zipped: Zipped,
  mode: string,
  padding: unknown[],
  finishRow: (row: unknown[]) => unknown,
  method: string
): object {
  const { iterators, steps } = zipped;

  function advance(index: number, isSkipped?: boolean): unknown {
    const iterator = iterators[index];
    if (!iterator) return DONE;
    iterators[index] = undefined;
    const value = steps[index](isSkipped);
    if (value !== DONE) iterators[index] = iterator;
    return value;
  }

  function readRow(): unknown {
    const row = [];
    for (let index = 0; index < steps.length; index++) {
      const value = advance(index);
      if (value === DONE && mode === 'strict' && (index || steps.some((_, other) => advance(other, true) !== DONE)))
        throw typeError(method, 'the iterables differ in length');
      if (value === DONE && (mode !== 'longest' || !iterators.some(Boolean))) break;
      row[index] = value === DONE ? padding[index] : value;
    }
    if (row.length && row.length === steps.length) return finishRow(row);
    zipped.return();
    return DONE;
  }

  return createHelper(() => callOrClose(zipped, readRow), zipped.return);
}
