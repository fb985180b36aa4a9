import { attempt } from './attempt';
import type { AnyObject, Unchecked } from '../types/internal';

declare const window: unknown, self: unknown, global: unknown, esfillGlobal: unknown;

/** For MuJS. The build keeps this file out of strict mode for its sake. */
function sloppyThis(this: unknown): unknown {
  return this;
}

/** Where no name leads to it, the global object is still the receiver of a getter that it inherits. */
function findByInheritance(): unknown {
  Object.defineProperty(Object.prototype, 'esfillGlobal', { get: sloppyThis, configurable: true });
  const found = typeof esfillGlobal === 'object' && esfillGlobal;
  delete (Object.prototype as AnyObject).esfillGlobal;
  return found;
}

/** Programs use these names for other things too, so each is checked. Failing all, a stand-in refuses new globals. */
export const globalObject = ([
  typeof globalThis === 'object' && globalThis,
  typeof window === 'object' && window,
  typeof self === 'object' && self,
  typeof global === 'object' && global,
  sloppyThis(),
].filter((candidate) => candidate && (candidate as AnyObject).Math === Math)[0] ||
  attempt(findByInheritance) ||
  Object.freeze({})) as AnyObject;

/** The global of that name, unless it is something else, such as an element with that id. */
export function findConstructor(name: string): Unchecked {
  return attempt(() => globalObject[name].prototype && globalObject[name]);
}
