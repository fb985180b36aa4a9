import type { AnyObject, Unchecked } from '../types/internal';

declare const window: unknown, self: unknown, global: unknown;

/** The last resort, for MuJS. The build keeps this file out of strict mode for its sake. */
function sloppyThis(this: unknown): unknown {
  return this;
}

/** Programs use these names for other things too, so each is checked. */
export const globalObject: AnyObject = [
  typeof globalThis === 'object' && globalThis,
  typeof window === 'object' && window,
  typeof self === 'object' && self,
  typeof global === 'object' && global,
  sloppyThis(),
].filter((candidate: Unchecked) => candidate && candidate.Math === Math)[0] as AnyObject;
