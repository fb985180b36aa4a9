import { ownEmulatedSymbols } from '../../emulation/symbol/symbols';
import { isNativeFunction } from '../../host/natives';
import { hasNativeSymbols } from '../../host/symbols';
import { defineFeature, ponyfill } from '../../install/feature';
import { ToObject } from '../../operations/conversion';
import type { About } from '../../types/internal';

export const about: About = {
  edition: 2015,
  needs: ['symbol/constructor'],
  names: ['Object.getOwnPropertySymbols', 'Symbol'],
  coreJs: ['es.symbol'],
};

const nativeListSymbols = Object.getOwnPropertySymbols;

/** https://tc39.es/ecma262/#sec-object.getownpropertysymbols */
function getOwnPropertySymbols(object: unknown): symbol[] {
  return (hasNativeSymbols ? nativeListSymbols : ownEmulatedSymbols)(ToObject(object, 'Object.getOwnPropertySymbols'));
}

// V8 3.28 throws on a primitive. Rhino has this function even without Symbol, and it does not recognize emulated
// symbols.
export const feature = defineFeature(
  () => Object,
  'getOwnPropertySymbols',
  getOwnPropertySymbols,
  (found) => found('a') && (hasNativeSymbols || !isNativeFunction(found) || found(Array.prototype).length)
);

/**
 * Lists the own symbol keys of an object.
 * @example objectGetOwnPropertySymbols({ a: 1 }); // []
 */
export const objectGetOwnPropertySymbols: (object: unknown) => symbol[] = ponyfill(feature);
