import { typedArraySpecies } from './species';
import {
  elementSize,
  nativeKinds,
  readView,
  requireTypedArray,
  toElement,
  typedArrayName,
  ValidateTypedArray,
} from './views';
import { CreateArrayIterator, type IterationKind } from '../iterators/array';
import { ASSUME_TYPED_ARRAYS, RELY_ON_ITERATORS } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { rangeError, typeError } from '../../host/errors';
import { getPrototypeOf, isNativeFunction } from '../../host/natives';
import { ITERATOR } from '../../host/symbols';
import { LengthOfArrayLike } from '../../operations/arrays';
import { ToIntegerOrInfinity, ToObject, toRelativeEnd, toRelativeIndex, ToString } from '../../operations/conversion';
import { copyInto } from '../../operations/lists';
import { stableSort } from '../../operations/sorting';
import { requireCallable } from '../../operations/testing';
import type { AnyObject, Callable, Unchecked } from '../../types/internal';

// The two methods that every typed array had before ES2015, and the loops that the later ones share.

const sharedSet = attempt(() => getPrototypeOf(Int8Array.prototype).set as Callable);

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.set */
export function setElements(this: AnyObject, source: AnyObject): void {
  const method = 'TypedArray.prototype.set';
  const length = ValidateTypedArray(this, method);
  const offset = ToIntegerOrInfinity(arguments[1]);
  if (offset < 0) throw rangeError(method, 'the offset is negative');
  const sourceName = typedArrayName(source);
  let list = ToObject(source, method);
  const count = sourceName ? ValidateTypedArray(source, method) : LengthOfArrayLike(list);
  if (offset + count > length) throw rangeError(method, 'the source does not fit');

  if (sourceName && count) {
    const isShared = readView(source, 'buffer', method) === readView(this, 'buffer', method);
    const nativeSet =
      !isShared &&
      sourceName === typedArrayName(this) &&
      (ASSUME_TYPED_ARRAYS ? sharedSet : nativeKinds[sourceName]?.set);
    if (nativeSet) return nativeSet.call(this, source, offset);
    if (isShared) list = copyInto([], source, count);
  }
  for (let index = 0; index < count; index++) this[offset + index] = toElement(this, list[index]);
}

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.subarray */
export function subarrayOf(this: AnyObject, start: unknown, end: unknown): unknown {
  const method = 'TypedArray.prototype.subarray';
  const length = ValidateTypedArray(this, method);
  const first = toRelativeIndex(start, length);
  const count = Math.max(toRelativeEnd(end, length) - first, 0);
  const byteOffset = readView(this, 'byteOffset', method) + first * elementSize(typedArrayName(this)!);
  const result = new (typedArraySpecies(this, method))(readView(this, 'buffer', method), byteOffset, count);
  requireTypedArray(result, method);
  return result;
}

/**
 * Passes the result of `callback` for each element to `consume`, until that returns `true`. Returns whether it stopped
 * early.
 */
export function visitElements(
  array: AnyObject,
  callback: unknown,
  thisArg: unknown,
  method: string,
  consume: (result: unknown, value: unknown, index: number) => unknown
): boolean {
  const length = ValidateTypedArray(array, method);
  const visit = requireCallable(callback, method, 'the callback');
  for (let index = 0; index < length; index++) {
    const value = array[index];
    if (consume(visit.call(thisArg, value, index, array), value, index) === true) return true;
  }
  return false;
}

/** `reduce` and `reduceRight`, given all their arguments. */
export function reduceElements(array: AnyObject, args: IArguments, step: 1 | -1, method: string): unknown {
  const length = ValidateTypedArray(array, method);
  const reducer = requireCallable(args[0], method, 'the reducer');
  let index = step > 0 ? 0 : length - 1;
  let sum = args[1];
  if (args.length < 2) {
    if (!length) throw typeError(method, 'the array is empty and there is no initial value');
    sum = array[index];
    index += step;
  }
  for (; index >= 0 && index < length; index += step) sum = reducer(sum, array[index], index, array);
  return sum;
}

export function joinElements(
  array: AnyObject,
  length: number,
  separator: string,
  show: (value: Unchecked) => unknown
): string {
  let result = '';
  for (let index = 0; index < length; index++) result += (index ? separator : '') + ToString(show(array[index]));
  return result;
}

/**
 * Only whether the result is positive matters.
 * https://tc39.es/ecma262/#sec-comparetypedarrayelements
 */
function CompareTypedArrayElements(x: number, y: number): number {
  return x > y || (x !== x && y === y) || (x === 0 && y === 0 && 1 / x > 1 / y) ? 1 : 0;
}

export function sortElements(
  target: AnyObject,
  source: AnyObject,
  length: number,
  compare: Callable | undefined
): AnyObject {
  return copyInto(target, stableSort(copyInto([], source, length), compare || CompareTypedArrayElements), length);
}

/**
 * Uses the engine's array iterator if there is one, so that the iterators of arrays and typed arrays share a prototype.
 */
export function iterateElements(array: AnyObject, yields: IterationKind, method: string): object {
  requireTypedArray(array, method);
  const native = (Array.prototype as AnyObject)[yields === 'values' ? ITERATOR : yields];
  return RELY_ON_ITERATORS || (native && isNativeFunction(native))
    ? native.call(array)
    : CreateArrayIterator(array, yields);
}
