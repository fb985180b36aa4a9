import { honoursSpecies, suitsNative } from '../../emulation/array-species';
import { typeError } from '../../host/errors';
import { isArray } from '../../host/natives';
import { IS_CONCAT_SPREADABLE } from '../../host/symbols';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ArraySpeciesCreate, copyElements, LengthOfArrayLike } from '../../operations/arrays';
import { MAX_SAFE_INTEGER, ToObject } from '../../operations/conversion';
import { IsObject } from '../../operations/testing';
import type { About, AnyObject, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['array/species'],
  names: ['Symbol.species', 'Symbol.isConcatSpreadable'],
  syntax: ['extends Array'],
  coreJs: ['es.array.concat'],
  changes: ['Array.prototype.concat'],
  trial: 'arrayCopies',
};

const METHOD = 'Array.prototype.concat';
const nativeConcat: Callable = Array.prototype.concat;

/** https://tc39.es/ecma262/#sec-array.prototype.concat */
function concat(this: unknown, item: unknown): unknown {
  const count = arguments.length;
  let spreadsPlainly = spreadsAsInES5(this);
  for (let index = 0; spreadsPlainly && index < count; index++) spreadsPlainly = spreadsAsInES5(arguments[index]);
  if (spreadsPlainly && suitsNative(this))
    return count === 1 ? nativeConcat.call(this, item) : nativeConcat.apply(this, arguments as never);

  const first = ToObject(this, METHOD);
  const result = ArraySpeciesCreate(first, 0, METHOD);
  let length = 0;
  for (let index = -1; index < count; index++) length = append(result, length, index < 0 ? first : arguments[index]);
  result.length = length;
  return result;
}

function spreadsAsInES5(item: unknown): boolean {
  return !IsObject(item) || !(IS_CONCAT_SPREADABLE in item);
}

/** https://tc39.es/ecma262/#sec-isconcatspreadable */
function IsConcatSpreadable(value: unknown): value is AnyObject {
  if (!IsObject(value)) return false;
  const spreadable = value[IS_CONCAT_SPREADABLE];
  return spreadable === undefined ? isArray(value) : !!spreadable;
}

/** Returns the new length. */
function append(result: AnyObject, length: number, item: unknown): number {
  const list = IsConcatSpreadable(item) ? item : [item];
  const added = LengthOfArrayLike(list);
  if (length + added > MAX_SAFE_INTEGER) throw typeError(METHOD, 'the result would be too long');
  copyElements(result, length, list, 0, added);
  return length + added;
}

export const feature = defineFeature(() => Array.prototype, 'concat', concat, honoursSpecies);

/**
 * Joins lists, heeding Symbol.species and Symbol.isConcatSpreadable.
 * @example arrayConcat([1], [2], 3); // [1, 2, 3]
 */
export const arrayConcat: <T, List extends readonly T[] = readonly T[]>(
  list: List,
  ...items: (List[number] | ConcatArray<List[number]>)[]
) => List[number][] = methodPonyfill(feature);
