import { OMIT_MESSAGES } from '../host/assumptions';
import { rangeError, typeError } from '../host/errors';
import { isArray } from '../host/natives';
import { SPECIES } from '../host/symbols';
import { ToIntegerOrInfinity, ToLength } from './conversion';
import { CreateDataPropertyOrThrow } from './objects';
import { IsObject } from './testing';
import type { AnyObject, Callable, Unchecked } from '../types/internal';

/** https://tc39.es/ecma262/#sec-lengthofarraylike */
export function LengthOfArrayLike(object: AnyObject): number {
  return ToLength(object.length);
}

/** https://tc39.es/ecma262/#sec-arraycreate */
export function ArrayCreate(length: number, method: string): unknown[] {
  if (!OMIT_MESSAGES && length > 4294967295) throw rangeError(method, 'the result would be too long');
  return new Array(length);
}

/** https://tc39.es/ecma262/#sec-arrayspeciescreate */
export function ArraySpeciesCreate(original: AnyObject, length: number, method: string): AnyObject {
  let species: Unchecked = isArray(original) ? original.constructor : undefined;
  if (IsObject(species)) {
    // Another realm's Array, whose prototype is an array too, stands for this realm's.
    const isForeign = species !== Array && isArray(species.prototype) && !(species.prototype instanceof Array);
    species = isForeign ? Array : (species[SPECIES] ?? Array);
  }
  if (species === undefined) species = Array;
  if (!OMIT_MESSAGES && typeof species !== 'function') throw typeError(method, 'the species is not a constructor');
  return new species(length);
}

/**
 * Returns the next free index of `target`.
 * https://tc39.es/ecma262/#sec-flattenintoarray
 */
export function FlattenIntoArray(
  target: AnyObject,
  source: AnyObject,
  length: number,
  start: number,
  depth: number,
  mapper?: Callable,
  thisArg?: unknown
): number {
  let next = start;
  for (let index = 0; index < length; index++) {
    if (!(index in source)) continue;
    const element = mapper ? mapper.call(thisArg, source[index], index, source) : source[index];
    if (depth > 0 && isArray(element))
      next = FlattenIntoArray(target, element, LengthOfArrayLike(element), next, depth - 1);
    else CreateDataPropertyOrThrow(target, next++, element);
  }
  return next;
}

/** Copies the elements present in `source[start, end)` to `target`, from `offset` on. */
export function copyElements(target: AnyObject, offset: number, source: AnyObject, start: number, end: number): void {
  for (let index = start; index < end; index++) {
    if (index in source) CreateDataPropertyOrThrow(target, offset + index - start, source[index]);
  }
}

/** Moves `count` elements, and the holes among them, within one list. */
export function moveElements(list: AnyObject, to: number, from: number, count: number, backwards: boolean): void {
  for (let done = 0; done < count; done++) {
    const offset = backwards ? count - 1 - done : done;
    if (from + offset in list) list[to + offset] = list[from + offset];
    else delete list[to + offset];
  }
}

/** How many elements `splice` and `toSpliced` take out, given all their arguments. */
export function spliceCount(args: IArguments, available: number): number {
  if (args.length < 2) return args.length && available;
  return Math.min(Math.max(ToIntegerOrInfinity(args[1]), 0), available);
}
