import { attempt } from '../host/attempt';
import { isArray } from '../host/natives';
import { changePrototype } from '../host/prototypes';
import { HostSymbol, SPECIES } from '../host/symbols';
import type { AnyObject, Callable, Unchecked } from '../types/internal';

/** Whether an array method makes its result through Symbol.species. Rhino and Qt have that symbol, and ignore it. */
export function honoursSpecies(method: Callable): boolean {
  function Species(): void {}
  const list: AnyObject = [];
  (Species as AnyObject)[SPECIES] = Species;
  // Setting `constructor` on an array would permanently disable the fast paths of a modern V8.
  if (changePrototype) changePrototype(list, Species.prototype);
  else list.constructor = Species;
  return method.call(list, Boolean) instanceof Species;
}

const engineReadsSpecies = attempt(honoursSpecies, Array.prototype.map);

const isArrayLength = (length: unknown): boolean => typeof length === 'number' && length >>> 0 === length;

/**
 * Whether the engine's ES5 methods give the standard result for `value`. They do for a plain array, and for a list that
 * is no array, and so has no species, if ES5 reads its length in the same way. Only they can read every list of the host.
 */
export function suitsNative(value: Unchecked): boolean {
  if (engineReadsSpecies || !value) return false;
  if (!isArray(value)) return isArrayLength(value.length);
  if (value.constructor !== Array) return false;
  // Old V8 inlines a getter only where its key is spelled out.
  return (HostSymbol ? (Array as AnyObject)[SPECIES] : (Array as AnyObject)['species\ufe0c']) === Array;
}
