import { ownEmulatedSymbols } from '../../emulation/symbol/symbols';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToObject } from '../../spec/conversion';
import type { About } from '../../types/internal';

export const about: About = { edition: 2015, needs: ['symbol/constructor'] };

/** https://tc39.es/ecma262/#sec-object.getownpropertysymbols */
function getOwnPropertySymbols(object: unknown): symbol[] {
  return ownEmulatedSymbols(ToObject(object, 'Object.getOwnPropertySymbols'));
}

export const feature = defineFeature(() => Object, 'getOwnPropertySymbols', getOwnPropertySymbols);

/**
 * Lists the own symbol keys of an object.
 * @example objectGetOwnPropertySymbols({ a: 1 }); // []
 */
export const objectGetOwnPropertySymbols: (object: unknown) => symbol[] = ponyfill(feature);
