import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { setElements } from '../../emulation/binary/methods';
import { ASSUME_RECENT_LISTS } from '../../host/assumptions';
import { attempt } from '../../host/attempt';
import { defineFeature, methodPonyfill } from '../../install/feature';
import { ToObject } from '../../operations/conversion';
import type { ElementOf, TypedList } from '../../types/arrays';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.set'],
  comesWith: 'typed-array/constructor',
  reach: { signs: ['typed-set-of-primitive'], onlyWith: 'typed-array/species' },
  coreJs: ['es.typed-array.set'],
  datedBy: {
    module: 'es.typed-array.fill',
    reason:
      "core-js's own module asks for more than the probe does, and this one dates the last repair of ES2015's typed arrays.",
  },
};

const nativeSet = attempt(() => typedArrayPrototype().set);

/** Wraps a native method whose only fault is that it throws on a primitive. */
function setFromObject(this: unknown, source: unknown): void {
  nativeSet.call(this, ToObject(source, 'TypedArray.prototype.set'), arguments[1]);
}

// V8 before 9.5 and Duktape refuse a primitive.
export const feature = defineFeature(
  typedArrayPrototype,
  'set',
  ASSUME_RECENT_LISTS ? setFromObject : setElements,
  (native) => {
    const list = new Uint8ClampedArray(2);
    native.call(list, '7', 1);
    native.call(list, 1);
    return list[1] === 7;
  }
);

/**
 * Copies a list into a typed array.
 * @example const bytes = new Uint8Array(2); typedArraySet(bytes, [7], 1); bytes[1]; // 7
 */
export const typedArraySet: <List extends TypedList>(
  list: List,
  source: ArrayLike<ElementOf<List>>,
  offset?: number
) => void = methodPonyfill(feature);
