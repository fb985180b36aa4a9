import { callsSetters, hasPlainEnds } from '../../emulation/array-setters';
import { isArray } from '../../host/natives';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { LengthOfArrayLike, moveElements } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import { hasProxies } from '../../operations/objects';
import type { About, Callable } from '../../types/internal';

export const about: About = {
  edition: 2015,
  names: ['Array.prototype.shift'],
  coreJs: [],
  trial: 'arrayEnds',
  datedBy: {
    module: 'es.symbol',
    reason: 'core-js has no module for it. The fault is from before ES2015, which this module dates.',
  },
};

const nativeShift: Callable = Array.prototype.shift;

/** Below this length, moving the elements is faster than checking whether the native method is safe to use. */
const SHORT = 8;

/**
 * A fast path for a real array. Only an undefined element needs an `in` check, and setting the length deletes the rest.
 */
function shiftShort(list: unknown[]): unknown {
  const { length } = list;
  const first = length ? list[0] : undefined;
  for (let index = 1; index < length; index++) {
    const item = list[index];
    if (item !== undefined || index in list) list[index - 1] = item;
    else delete list[index - 1];
  }
  list.length = length && length - 1;
  return first;
}

/** https://tc39.es/ecma262/#sec-array.prototype.shift */
function shift(this: unknown): unknown {
  if (!hasProxies && isArray(this) && this.length < SHORT) return shiftShort(this);
  if (hasPlainEnds(this)) return nativeShift.call(this);
  const list = ToObject(this, 'Array.prototype.shift');
  const length = LengthOfArrayLike(list);
  const first = length ? list[0] : undefined;
  moveElements(list, 0, 1, length - 1, false);
  if (length) delete list[length - 1];
  list.length = length && length - 1;
  return first;
}

export const feature = defineFeature(() => Array.prototype, 'shift', shift, callsSetters);

/**
 * Takes the first element out of a list.
 * @example arrayShift([1, 2]); // 1
 */
export const arrayShift: <T, List extends T[] = T[]>(list: List) => List[number] | undefined = methodPonyfill(feature);
