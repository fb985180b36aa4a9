import { typedArrayPrototype } from '../../emulation/binary/intrinsic';
import { iterateElements } from '../../emulation/binary/methods';
import { throws } from '../../host/attempt';
import { defineFeature, methodPonyfill } from '../../install/feature';
import type { ElementOf, TypedList } from '../../types/arrays';
import type { About, AnyObject } from '../../types/internal';
import type { IteratorOf } from '../../types/iteration';

export const about: About = {
  edition: 2015,
  needs: ['typed-array/constructor'],
  names: ['TypedArray.prototype.entries'],
  comesWith: 'typed-array/constructor',
  coreJs: ['es.typed-array.iterator'],
  trial: 'typedLists',
};

const METHOD = 'TypedArray.prototype.entries';

/** https://tc39.es/ecma262/#sec-%typedarray%.prototype.entries */
function entries(this: AnyObject): object {
  return iterateElements(this, 'entries', METHOD);
}

// V8 before 5.2 uses the function that arrays have.
export const feature = defineFeature(typedArrayPrototype, 'entries', entries, (native) =>
  throws(() => native.call([]))
);

/**
 * Iterates over the indices and elements of a typed array.
 * @example typedArrayEntries(new Uint8Array([1, 2, 3])).next().value; // [0, 1]
 */
export const typedArrayEntries: <List extends TypedList>(list: List) => IteratorOf<[number, ElementOf<List>]> =
  methodPonyfill(feature);
