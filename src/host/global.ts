import { ASSUME_ES2015 } from './assumptions';
import { attempt } from './attempt';
import type { AnyObject, Unchecked } from '../types/internal';

declare const window: unknown, self: unknown, global: unknown, esfillGlobal: unknown;

/** MuJS needs this, so the build keeps this file out of strict mode. */
function sloppyThis(this: unknown): unknown {
  return this;
}

/** Even if the global object has no name, it is the receiver of a getter that it inherits. */
function findByInheritance(): unknown {
  Object.defineProperty(Object.prototype, 'esfillGlobal', { get: sloppyThis, configurable: true });
  const found = typeof esfillGlobal === 'object' && esfillGlobal;
  delete (Object.prototype as AnyObject).esfillGlobal;
  return found;
}

function findGlobalObject(): AnyObject {
  // Programs use these names for other things too, so each is checked.
  for (const find of [() => globalThis, () => window, () => self, () => global, sloppyThis, findByInheritance]) {
    const candidate = attempt<unknown, void>(find) as AnyObject | undefined;
    if (candidate && candidate.Math === Math) return candidate;
  }
  // A stand-in, which refuses new globals.
  return Object.freeze({});
}

/** A cut script is passed `global` by its own wrapper, unless it runs as a module. */
export const globalObject: AnyObject = ASSUME_ES2015
  ? attempt(() => globalThis) || global || attempt(() => self) || {}
  : findGlobalObject();

/** The global of that name, unless it is something else, such as an element with that id. */
export function findConstructor(name: string): Unchecked {
  return attempt(() => globalObject[name].prototype && globalObject[name]) || undefined;
}
