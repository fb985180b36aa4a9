import { LengthOfArrayLike } from './arrays';
import { copyInto } from './lists';
import { requireObject } from './testing';
import type { Callable, Unchecked } from '../types/internal';

/** https://tc39.es/ecma262/#sec-createlistfromarraylike */
export function CreateListFromArrayLike(value: unknown, method: string): unknown[] {
  const object = requireObject(value, method, 'the list of arguments');
  return copyInto([], object, LengthOfArrayLike(object));
}

/** `new constructor(...args)`. */
export function constructWith(constructor: Callable, args: unknown[]): Unchecked {
  return new (Function.prototype.bind.apply(constructor, [null as unknown].concat(args) as [unknown]))();
}
