import { callsSetters, hasPlainEnds } from '../../emulation/array-setters';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { LengthOfArrayLike, moveElements } from '../../operations/arrays';
import { ToObject } from '../../operations/conversion';
import type { About, Callable } from '../../types/internal';

export const about: About = { edition: 2015, names: ['Array.prototype.shift'], coreJs: [], soundWith: 'es.symbol' };

const nativeShift: Callable = Array.prototype.shift;

/** https://tc39.es/ecma262/#sec-array.prototype.shift */
function shift(this: unknown): unknown {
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
export const arrayShift: <T>(list: T[]) => T | undefined = methodPonyfill(feature);
