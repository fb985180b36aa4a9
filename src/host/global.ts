import { ASSUME_ES2015, ASSUME_ES2021 } from './assumptions';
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

function findGlobalObject(): AnyObject {
  // Programs use these names for other things too, so each is checked.
  const finders = [() => globalThis, () => window, () => self, () => global];
  for (const find of ASSUME_ES2015 ? finders : finders.concat(sloppyThis, findByInheritance)) {
    const candidate = attempt<unknown, void>(find) as AnyObject | undefined;
    if (candidate && candidate.Math === Math) return candidate;
  }
  // A stand-in, which refuses new globals.
  return Object.freeze({});
}

export const globalObject: AnyObject = ASSUME_ES2021 ? globalThis : findGlobalObject();

/** The global of that name, unless it is something else, such as an element with that id. */
export function findConstructor(name: string): Unchecked {
  return attempt(() => globalObject[name].prototype && globalObject[name]);
}
