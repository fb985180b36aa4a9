import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { setElements } from '../../emulation/binary/methods';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { ElementOf, TypedList } from '../../types/arrays';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, needs: ['typed-array/constructor'] };

// V8 before 9.5 and Duktape refuse a primitive.
export const feature = defineFeature(typedArrayPrototype, 'set', setElements, (native) => {
  const list = new Uint8ClampedArray(2);
  native.call(list, '7', 1);
  native.call(list, 1);
  return list[1] === 7;
});

/**
 * Copies a list into a typed array.
 * @example typedArraySet(new Uint8Array([1, 2, 3]), [7], 1); // undefined
 */
export const typedArraySet: <List extends TypedList>(
  list: List,
  source: ArrayLike<ElementOf<List>>,
  offset?: number
) => void = methodPonyfill(feature);
